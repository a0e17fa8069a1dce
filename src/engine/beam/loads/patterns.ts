import { addScaled, combine, scale, sum } from '../../arrays';
import { ELEMENTS } from '../../elements';
import { loadOf, valuesOf } from '../../fem/operators';
import type { Point } from '../../geometry/curve';
import { InputError } from '../../problems';
import { materialsUsed } from '../../section/materials';
import { TWIST, type BeamSection } from '../beamSection';
import type { Attachment, BeamLoad, Vector } from '../model';
import { heldStress } from './heldStress';
import { outlineStretch, stretchWeights } from './outlineStretch';
import { unitLoads, workOfForce } from './resultants';

/**
 * How a load is spread over the section: nodal forces, or forces per length, in the beam's own units. In a member
 * that varies, the `tangents` of the nodes' paths give the true areas and volumes.
 */
export function patternOf(section: BeamSection, load: BeamLoad, path: string, tangents?: Float64Array): Float64Array {
  const { quadrature, mesh, lengthUnit, forceUnit } = section;
  const perLength = lengthUnit / forceUnit;
  const overArea = (density: number[]): Float64Array => loadOf(quadrature, section.withBars(density), null);
  const overVolume = (density: number[]): Float64Array =>
    loadOf(quadrature, perLengthOf(section, density, tangents), null);
  const { materials } = section.solution.geometry;
  switch (load.kind) {
    case 'section': {
      const { force = [0, 0, 0], moment: [Mx, My, T] = [0, 0, 0], bimoment = 0 } = load;
      const even = overArea(materials.map(() => 1));
      const pattern = along(even, force, 1 / (forceUnit * sum(even)));
      addScaled(pattern, 1 / (forceUnit * lengthUnit), combine(unitLoads(section), [0, 0, T, 0, -My, Mx]));
      if (bimoment !== 0) addScaled(pattern, bimoment / (forceUnit * lengthUnit ** 2), unitBimoment(section, path));
      return pattern;
    }
    case 'point':
      return scale(forceAt(section, load, load.force, path), 1 / forceUnit);
    case 'line':
      return scale(forceAt(section, load, load.force, path), perLength);
    case 'surface':
      return along(
        stretchWeights(mesh, outlineStretch(section, load.edge, `${path}.edge`), tangents),
        load.traction,
        lengthUnit * perLength,
      );
    case 'body':
      return along(overVolume(materials.map(() => 1)), load.force, lengthUnit ** 2 * perLength);
    case 'torque':
      return scale(unitLoads(section)[TWIST].slice(), load.torque / forceUnit);
    case 'free-strain':
      return along(heldStress(section).loads, [0, 0, -load.factor], 1);
    case 'weight':
      return along(overVolume(densitiesOf(section, 'Self-weight')), load.acceleration, lengthUnit ** 2 * perLength);
  }
}

/** What each material has for each volume, as the member has it for each length and area, at the quadrature points. */
export function perLengthOf(section: BeamSection, density: number[], tangents?: Float64Array): Float64Array {
  const field = section.withBars(density);
  if (!tangents) return field;
  return valuesOf(section.quadrature, section.component(tangents, 2)).map((stretch, q) => stretch * field[q]);
}

/** Each material's density. `need` names what has asked for them. */
export function densitiesOf({ solution: { geometry } }: BeamSection, need: string): number[] {
  const lacking = materialsUsed(geometry).find(({ density }) => density === undefined);
  if (lacking) {
    throw new InputError('no-density', `${need} needs a density, and the material "${lacking.name}" has none.`, {
      path: `materials.${lacking.name}.density`,
    });
  }
  return geometry.materials.map(({ density }) => density ?? 0);
}

/** Nodal weights times a vector. */
export function along(weights: Float64Array, vector: Vector, factor: number): Float64Array {
  const loads = new Float64Array(3 * weights.length);
  vector.forEach((value, axis) =>
    addScaled(loads.subarray(axis * weights.length, (axis + 1) * weights.length), factor * value, weights),
  );
  return loads;
}

/** Where an attachment is, in local coordinates. */
export function placeOfAttachment(section: BeamSection, { at }: Attachment): Point {
  return at === 'centroid'
    ? section.centroid
    : at === 'shear-centre'
      ? section.whole.trefftzCentre
      : section.placeOf(at);
}

/** Whether a force goes straight into the material, and not through a bracket. */
export function isDirect(attachment: Attachment): attachment is { at: Point } {
  return typeof attachment.at !== 'string' && !attachment.bracket;
}

export function forceAt(section: BeamSection, attachment: Attachment, force: Vector, path: string): Float64Array {
  if (!isDirect(attachment))
    return combine(unitLoads(section), workOfForce(section, placeOfAttachment(section, attachment), force));
  const { mesh } = section;
  const found = section.locate(attachment.at);
  if (!found) {
    throw new InputError(
      'load-off-section',
      'This load acts off the section. Move it onto the material, or give it a bracket.',
      { path: `${path}.at`, point: attachment.at },
    );
  }
  const { nodes: width, shape } = ELEMENTS[mesh.element];
  const weights = new Float64Array(mesh.nodeCount);
  shape(found.xi, found.eta).value.forEach((value, i) => (weights[mesh.nodes[width * found.element + i]] = value));
  return along(weights, force, 1);
}

function unitBimoment(section: BeamSection, path: string): Float64Array {
  if (!section.whole.warps)
    throw new InputError('no-warping', "This section doesn't warp, so it can't take a bimoment.", {
      path: `${path}.bimoment`,
    });
  return scale(section.weigh(section.axialMode(section.solution.warping)), 1 / section.whole.Iw);
}
