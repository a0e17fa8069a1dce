import { largestMagnitude } from '../../engine/arrays';
import { rangeAlong, type Point } from '../../engine/geometry/curve';
import { curveToDrawing, fieldUnits } from '../../engine/geometry/frame';
import { platesOf, surfaceLoops, widthOf, type Plate } from '../../engine/geometry/plates';
import { minus, plus } from '../../engine/geometry/points';
import { cracks } from '../../engine/laws/registry';
import { shearModulus } from '../../engine/model';
import { brief } from '../../engine/problems';
import type { Pair } from '../../engine/section/area/areaProperties';
import { inAxes, momentsOf, type WeightedCurve } from '../../engine/section/area/moments';
import { monotone, partAbove, plasticModulus } from '../../engine/section/area/plasticModulus';
import { materialsUsed } from '../../engine/section/materials';
import { sectionResults } from '../../engine/section/results/sectionResults';
import { stressesUnder, type Actions } from '../../engine/section/results/stresses';
import type { SectionSolution } from '../../engine/section/solveSection';
import { OutsideCode, type CodeUnits, type Design } from '../design';
import { boxPlates, formOf, headingOf, webHeading, type Form } from './forms';

/** Bending about u, which for a flanged section is in the plane of its web; and about v. */
export const AXES = [0, 1] as const;
export type Axis = (typeof AXES)[number];

/** On the section's own axes. M[0] stretches the side of positive v and M[1] that of positive u; V[k] goes with M[k]. */
export interface Forces {
  N: number;
  M: Pair;
  V: Pair;
  T: number;
  Tw: number;
  B: number;
}

/** In the drawing's units, on axes (u, v) through the centroid. */
export interface SteelSection extends CodeUnits {
  E: number;
  G: number;
  /** The least, if there are several steels. */
  fy: number;
  isHybrid: boolean;
  /** Of u from x, in radians. */
  angle: number;
  centroid: Point;
  form: Form;
  plates: Plate[];
  outline: WeightedCurve[];
  A: number;
  I: Pair;
  /** The least principal inertia, which a restrained section's I may not be. */
  weakest: number;
  /** For each axis, to the farthest fibre on its negative side and on its positive side. */
  reach: [Pair, Pair];
  Wpl: Pair;
  J: number;
  Iw: number;
  shearCentre: Point;
  wagner: Pair;
  /** The greatest elastic stress under a unit of each: normal for B, and shear for the others. */
  unitStress: Pick<Forces, 'V' | 'T' | 'Tw' | 'B'>;
}

/** In MPa. Stainless steel falls in this range too, and can't be told from it. */
const STEEL_E = [190_000, 215_000];

export function steelSection(solution: SectionSolution, design: Design, units: CodeUnits): SteelSection {
  const { geometry, whole } = solution;
  const materials = materialsUsed(geometry);
  for (const material of materials) {
    const { name, E, fibres } = material;
    if (fibres) throw new OutsideCode(`"${name}" has fibres, and the code is for steel.`);
    if (cracks(material) || E < STEEL_E[0] * units.MPa || E > STEEL_E[1] * units.MPa)
      throw new OutsideCode(`"${name}" is not steel: its modulus is ${brief(E / units.MPa / 1000, 3)} GPa.`);
    if (!material.yield) throw new OutsideCode(`"${name}" has no yield stress. Give it one.`);
  }
  const results = sectionResults(solution);
  if (!whole || !results.shearCentre) throw new OutsideCode('The section is separate parts, and no one member.');

  const { centroid } = results;
  const drawn = surfaceLoops(geometry).map((loop) =>
    loop.map((curve) => ({ curve: curveToDrawing(geometry.frame, curve), weight: 1 })),
  );
  const framed = (angle: number): Pick<SteelSection, 'angle' | 'form' | 'plates' | 'outline'> => {
    const loops = drawn.map((loop) => inAxes(loop, centroid, angle));
    const { xx, xy, yy } = momentsOf(loops.flat());
    const curves = loops.map((loop) => loop.map(({ curve }) => curve));
    const plates = platesOf(curves);
    const form = formOf(curves, plates, xy * xy < 1e-5 * xx * yy);
    return { angle, form, plates, outline: loops.flat() };
  };
  let frame = framed(design.restrained ? 0 : (results.principalAngle * Math.PI) / 180);
  const web = design.restrained ? undefined : webHeading(frame.plates);
  if (web && Math.abs(web[0]) > 0.99) {
    const turned = framed(frame.angle + (frame.angle > 0 ? -Math.PI : Math.PI) / 2);
    if (turned.form.kind !== 'other') frame = turned;
  }
  const { angle, form, outline } = frame;

  const [{ E }] = materials;
  const G = shearModulus(materials[0]);
  const reference = geometry.materials[geometry.reference];
  const moments = momentsOf(outline);
  const I: Pair = [moments.yy, moments.xx];
  const [u, v] = onAxes(angle, minus(results.shearCentre, centroid));
  const J = (results.J * shearModulus(reference)) / G;
  const strengths = materials.map((material) => material.yield ?? 0);
  const peakShear = (actions: Actions): number => {
    const [zx, zy] = stressesUnder(solution, actions).shear ?? [];
    return zx && zy ? zx.reduce((most, own, i) => Math.max(most, Math.hypot(own, zy[i])), 0) : 0;
  };
  const [alongX, alongY] = whole.forces.map(({ peak }) => (peak?.value ?? 0) * fieldUnits(geometry.frame).force);
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return {
    ...units,
    ...frame,
    E,
    G,
    fy: Math.min(...strengths),
    isHybrid: new Set(strengths).size > 1,
    centroid,
    plates:
      form.kind === 'box' && !design.welded
        ? boxPlates(form)
        : frame.plates.map((plate) => withoutWelds(plate, design)),
    A: moments.area,
    I,
    weakest: (I[0] + I[1]) / 2 - Math.hypot((I[0] - I[1]) / 2, moments.xy),
    reach: [reachAlong(outline, [0, 1]), reachAlong(outline, [1, 0])],
    Wpl: [plasticModulus(outline).modulus, plasticModulus(inAxes(outline, [0, 0], Math.PI / 2)).modulus],
    J,
    Iw: ((results.Iw ?? 0) * reference.E) / E,
    shearCentre: [u, v],
    wagner: [moments.yrr / I[0] - 2 * v, moments.xrr / I[1] - 2 * u],
    unitStress: {
      V: [sin * alongX + cos * alongY, cos * alongX + sin * alongY],
      T: torsionStress(form, frame.plates, J) ?? 1 / (results.torsionModulus ?? Infinity),
      Tw: peakShear({ Tw: 1 }),
      B: largestMagnitude(stressesUnder(solution, { B: 1 }).normal ?? new Float64Array()),
    },
  };
}

/** The codes work with the nominal stress in the walls, and leave out the peak in a fillet. */
function torsionStress(form: Form, plates: readonly Plate[], J: number): number | undefined {
  if (form.kind === 'box')
    return 1 / (2 * (form.sides[0] - form.t[1]) * (form.sides[1] - form.t[0]) * Math.min(...form.t));
  const isOpen = 'web' in form || form.kind === 'angle';
  return isOpen ? Math.max(...plates.map(({ thickness }) => thickness)) / J : undefined;
}

/** A fillet weld of throat a covers √2·a of each end that is held. */
function withoutWelds(plate: Plate, { welded, weld = 0 }: Design): Plate {
  const leg = welded ? Math.min(Math.SQRT2 * weld, widthOf(plate) / 3) : 0;
  const [start, end] = plate.joints.map((joint) => (joint < 0 ? 0 : leg));
  return { ...plate, from: plus(plate.from, headingOf(plate), start), to: plus(plate.to, headingOf(plate), -end) };
}

export function onAxes(angle: number, [x, y]: Point): Point {
  return [Math.cos(angle) * x + Math.sin(angle) * y, Math.cos(angle) * y - Math.sin(angle) * x];
}

export function forcesOn(
  { angle }: SteelSection,
  { N = 0, Mx = 0, My = 0, Vx = 0, Vy = 0, T = 0, Tw = 0, B = 0 }: Actions,
): Forces {
  const [[aboutU, aboutV], [alongU, alongV]] = [onAxes(angle, [Mx, My]), onAxes(angle, [Vx, Vy])];
  // Turning the axes leaves rounding where an action had nothing.
  const clean = ([a, b]: Pair): Pair =>
    [a, b].map((own) => (Math.abs(own) < 1e-9 * Math.hypot(a, b) ? 0 : own)) as Pair;
  return { N, M: clean([aboutU, -aboutV]), V: clean([alongV, alongU]), T, Tw, B };
}

/** The least and greatest of direction · point, the first as a magnitude. */
export function reachAlong(outline: readonly WeightedCurve[], heading: Point): Pair {
  const ranges = outline.map(({ curve }) => rangeAlong(curve, ...heading));
  return [
    ranges.reduce((most, [low]) => Math.max(most, -low), 0),
    ranges.reduce((most, [, high]) => Math.max(most, high), 0),
  ];
}

/** For the fibre that yields first; given a side, for the farthest on that one. */
export function elasticModulus({ I, reach }: SteelSection, axis: Axis, side?: number): number {
  return I[axis] / (side === undefined ? Math.max(...reach[axis]) : reach[axis][Number(side > 0)]);
}

/** The elastic stress as mean + slope · point. */
export function elasticStress(
  { A, I }: SteelSection,
  { N, M }: Pick<Forces, 'N' | 'M'>,
): { mean: number; slope: Point } {
  return { mean: N / A, slope: [M[1] / I[1], M[0] / I[0]] };
}

/** How far along a unit direction the fully plastic section passes from compression to tension, under a force N. */
export function plasticLevel({ outline, A, fy }: SteelSection, [x, y]: Point, N: number): number {
  const turned = monotone(inAxes(outline, [0, 0], Math.atan2(-x, y)));
  let [low, high] = reachAlong(outline, [x, y]).map((reach, i) => (i ? reach : -reach));
  for (let i = 0; i < 30; i++) {
    const level = (low + high) / 2;
    if (fy * (2 * momentsOf(partAbove(turned, level)).area - A) > N) low = level;
    else high = level;
  }
  return (low + high) / 2;
}
