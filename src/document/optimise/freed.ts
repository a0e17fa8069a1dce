import Flatbush from 'flatbush';
import { arrange, type Geometry } from '../../engine/geometry/arrange';
import { norm, type Point } from '../../engine/geometry/curve';
import { lengthToLocal, toDrawing, toLocal } from '../../engine/geometry/frame';
import { materialOutlines, type MaterialOutline } from '../../engine/geometry/outlines';
import { minus, plus } from '../../engine/geometry/points';
import type { Mesh } from '../../engine/mesh/mesh';
import { bordersOf, layOut } from '../../engine/optimise/controlPoints';
import type { Linearised } from '../../engine/optimise/descend';
import { FreeOutline, type OutlineRule } from '../../engine/optimise/freeOutline';
import { SOUND_ENOUGH } from '../../engine/optimise/meshes';
import { addRow, type Row } from '../../engine/optimise/quadratic';
import { ALIKE, type Symmetry } from '../../engine/optimise/symmetry';
import { briefPoint, InputError, unlessRefused } from '../../engine/problems';
import { Morph } from '../../engine/section/morph';
import { firstMesh } from '../../engine/section/solveSection';
import { withField } from '../edit/items';
import { isComposite } from '../materials/plies';
import { toModel } from '../model/toModel';
import { isStrained } from '../model/toStrainedModel';
import { roundTo } from '../rounding';
import type { FreeRegion, SectionDocument, Vertex } from '../schema';
import type { Goal, Search, Step, Trial } from './goals';
import { sensed, type Sensed } from './sensitive';

/** A peak is the mean of this power: a sharper one would move a few points at a time. */
const SHARPNESS = 20;
/** A turn of one radian at a control point costs as much as so many square spacings of area. Without it, corners grow ears. */
const FAIRNESS = 0.5;

/** The section as the bodies whose edges can be set free. */
export function freeBodies(doc: SectionDocument): MaterialOutline[] {
  const parts = [...(doc.regions ?? []), ...(doc.walls ?? [])];
  const bodies = materialOutlines(toModel(doc));
  const obstacle = [
    parts.some((part) => isComposite(doc, part)) && 'fibres',
    bodies.some(({ material }) => material !== bodies[0].material) && 'several materials',
    doc.bars?.length && 'bars',
    doc.cuts?.length && 'cuts',
    doc.bonds?.length && 'bonds',
    parts.some(({ joins }) => joins) && 'parts that join later',
    (parts.some(isStrained) || doc.temperatureProfile?.length) && 'free strains',
  ].find(Boolean);
  if (!obstacle) return bodies;
  const message = `A section with ${obstacle} can't have a free outline. Vary its dimensions or vertices.`;
  throw new InputError('no-free-outline', message, { path: 'optimise.outline' });
}

const RULE_WORDS: Record<OutlineRule['kind'], string> = {
  wall: 'the least wall',
  gap: 'the least gap between faces',
  radius: 'the least radius',
  box: 'the box that it stays within',
};

/** The outline that a mesh was made for. */
interface Meshed {
  outline: FreeOutline;
  morph: Morph;
}

/** The section with its free edges somewhere. */
export class Freed implements Trial {
  readonly results: Sensed[];
  readonly excess: number;
  readonly unfairness: number;
  private readonly bends: Row[];
  private readonly rates = new Map<string, Float64Array>();

  static start(search: Search): Freed {
    const { doc } = search;
    const [bodies, limits = {}] = [freeBodies(doc), doc.optimise?.outline];
    const { borders, missed } = bordersOf(bodies, limits.fixed);
    if (missed.length > 0) {
      const message = `No edge passes through ${briefPoint(missed[0])}, which marks one that has to stay.`;
      throw new InputError('mark-misses', message, { path: 'optimise.outline.fixed', point: missed[0] });
    }
    const { layout, points } = layOut(borders, limits, (...given) => suits(search, ...given));
    const material = Object.keys(doc.materials)[bodies[0].material];
    const name = [...(doc.regions ?? []), ...(doc.walls ?? [])].find((part) => part.name)?.name;
    return Freed.meshed(
      search,
      { ...(bodies.length === 1 && name && { name }), material },
      new FreeOutline(layout, points),
    );
  }

  private static meshed(search: Search, part: Omit<FreeRegion, 'outline'>, outline: FreeOutline): Freed {
    const geometry = arrange(toModel(documentOf(search, part, outline)));
    const mesh = firstMesh(geometry, nearControls(geometry, outline));
    return new Freed(search, part, outline, { outline, morph: Morph.linear(geometry, mesh) }, mesh, 1);
  }

  private constructor(
    private readonly search: Search,
    private readonly part: Omit<FreeRegion, 'outline'>,
    private readonly outline: FreeOutline,
    private readonly meshed: Meshed,
    private readonly mesh: Mesh,
    private readonly soundness: number,
  ) {
    const paths = search.aims.goals.map(({ result }) => result);
    const { morph } = meshed;
    this.results = sensed(search.doc, paths, morph, { geometry: morph.geometry, mesh }, SHARPNESS).map((own, g) => {
      if (own) return own;
      const message = `A free outline takes the section's constants and peak stresses, and not ${paths[g]}. Vary dimensions for that.`;
      throw new InputError('no-free-outline', message, { path: 'optimise' });
    });
    // With nothing to seek, it is the change in its turns that is kept small.
    const kept = search.aims.goals[0].sense ? undefined : outline.layout.turns;
    this.bends = outline.bends(outline.layout.spacing * Math.sqrt(FAIRNESS / search.area), kept);
    this.unfairness = this.bends.reduce((total, { value }) => total + value * value, 0);
    this.excess = outline.rules(0).reduce((total, { value }) => total + Math.max(0, value), 0);
  }

  get isAllowed(): boolean {
    return this.outline.rules(0).every(({ kind, value }) => kind === 'radius' || kind === 'gap' || value < 0.02);
  }

  get terms(): ReturnType<Search['aims']['termsOf']> {
    return this.search.aims.termsOf(this.results);
  }

  linearised(reach: number): Linearised {
    const { outline, meshed, rates, terms } = this;
    const { frame } = meshed.morph.geometry;
    const { first } = outline.layout;
    const keyOf = ({ goal, piece }: (typeof terms)[number]): string => `${goal} ${piece}`;
    const lacking = [
      ...new Map(
        terms.filter((term) => term.rate && !rates.has(keyOf(term))).map((term) => [keyOf(term), term]),
      ).values(),
    ];
    if (lacking.length > 0) {
      const rows = lacking.map(() => new Float64Array(first.length));
      const gradients = lacking.map(({ goal, piece }) => this.results[goal].gradientOf(piece));
      for (const { point, forces } of meshed.morph.pulledBack(this.mesh, gradients)) {
        const spot = meshed.outline.spotOf(toDrawing(frame, point));
        forces.forEach((force, k) => addRow(rows[k], lengthToLocal(frame, 1), outline.ratesOf(spot, force)));
      }
      lacking.forEach((term, k) => rates.set(keyOf(term), rows[k]));
    }
    return {
      slopes: terms.map((term) =>
        (rates.get(keyOf(term)) ?? new Float64Array(first.length)).map((own) => term.rate * own),
      ),
      rules: outline.rules(reach),
      guides: [],
      room: first.map(() => [-Infinity, Infinity]),
      bends: this.bends,
      roughness: outline.roughness(),
    };
  }

  moved(step: Float64Array): Freed | undefined {
    const { search, part, meshed } = this;
    const [outline, { frame }] = [this.outline.stepped(step), meshed.morph.geometry];
    return unlessRefused(() => {
      const { mesh, soundness } = meshed.morph.moved((_edge, _t, point) => {
        const place = toDrawing(frame, point);
        const spot = meshed.outline.spotOf(place);
        return toLocal(frame, plus(place, minus(outline.placeOf(spot), meshed.outline.placeOf(spot))));
      });
      return new Freed(search, part, outline, meshed, mesh, soundness);
    });
  }

  settled(): Freed {
    const evened = this.outline.evened();
    if (evened === this.outline && this.soundness > SOUND_ENOUGH) return this;
    return unlessRefused(() => Freed.meshed(this.search, this.part, evened)) ?? this;
  }

  step(): Omit<Step, 'results'> {
    const { outline } = this;
    const { wall, first, symmetries } = outline.layout;
    const pressed = new Set(outline.rules(0.005).map(({ kind }) => RULE_WORDS[kind]));
    const thinnest = outline.narrowest('wall');
    return {
      document: documentOf(this.search, this.part, outline),
      values: [],
      limits: [...pressed].map((words) => `Its edges have reached ${words}.`),
      outline: { variables: first.length, symmetries, wall, thinnest: thinnest < Infinity ? thinnest : null },
    };
  }
}

/** Whether the goals can be had with a symmetry kept: one holds the centres on its axis, and a mirror makes Ixy zero. */
function suits({ aims: { goals }, size }: Search, { matrix }: Symmetry, centre: Point): boolean {
  if (matrix[0] === 0 && !isIndifferent(goals)) return false;
  return goals.every(({ result, sense, min = -Infinity, max = Infinity }) => {
    const axis = Number(/[cC]entr\w+\W([01])/.exec(result)?.[1] ?? NaN);
    const [held, near] = /Ixy/.test(result) ? [0, 0] : [centre[axis], ALIKE * size];
    const isHeld = /Ixy/.test(result) ? matrix[0] * matrix[3] < 0 : axis >= 0 && matrix[3 * axis] !== 1;
    return !isHeld || (!sense && held >= min - near && held <= max + near);
  });
}

/** Whether the goals are the same with x and y swapped, so that a symmetry that swaps them costs nothing. */
function isIndifferent(goals: readonly Goal[]): boolean {
  const swapped = (path: string): string =>
    path.replace(/Ixx|Iyy|\.[01]$/, (own) => ({ Ixx: 'Iyy', Iyy: 'Ixx', '.0': '.1', '.1': '.0' })[own] ?? own);
  const isNear = (a?: number, b?: number): boolean => a === b || Math.abs((a ?? NaN) / (b ?? NaN) - 1) < 1e-3;
  return goals.every(
    ({ result, sense, min, max }) =>
      result.startsWith('section.') &&
      goals.some(
        (own) => own.result === swapped(result) && own.sense === sense && isNear(own.min, min) && isNear(own.max, max),
      ),
  );
}

/** A straight run is one edge to the mesher, but needs nodes enough for each of its control points. */
function nearControls({ frame }: Geometry, { points, layout }: FreeOutline): (x: number, y: number) => number {
  const controls = points.slice(0, layout.variable.length).map((point) => toLocal(frame, point));
  const index = new Flatbush(controls.length);
  for (const [x, y] of controls) index.add(x, y);
  index.finish();
  const spacing = lengthToLocal(frame, layout.spacing);
  return (x, y) => {
    const [nearX, nearY] = controls[index.neighbors(x, y, 1)[0]];
    return Math.max(spacing, 0.6 * spacing + 0.8 * norm(x - nearX, y - nearY));
  };
}

function documentOf(
  { doc, size }: Search,
  part: Omit<FreeRegion, 'outline'>,
  { layout, pieces }: FreeOutline,
): SectionDocument {
  const step = 10 ** (Math.floor(Math.log10(size)) - 7);
  const loops = layout.loops.map((): Vertex[] => []);
  pieces.forEach(({ curve, loop, control }, i) => {
    const stays =
      control < 0 ||
      (pieces[i - 1]?.loop === loop ? pieces[i - 1] : pieces.findLast((own) => own.loop === loop))?.control === -1;
    const [x, y] = [curve.ax, curve.ay].map((value) => (stays ? value : roundTo(value, step)));
    const bulge = control < 0 ? curve.bulge : Math.abs(curve.bulge) < 1e-5 ? 0 : roundTo(curve.bulge, 1e-8);
    loops[loop].push(bulge ? [x, y, bulge] : [x, y]);
  });
  const regions = layout.loops.flatMap(({ body, isHole }, i): FreeRegion[] => {
    const holes = loops.filter((_, k) => layout.loops[k].body === body && layout.loops[k].isHole);
    return isHole ? [] : [{ ...part, outline: loops[i], ...(holes.length > 0 && { holes }) }];
  });
  const reference = doc.reference ?? doc.regions?.[0]?.material ?? doc.walls?.[0]?.material;
  return { ...withField(doc, 'walls', undefined), regions, ...(reference !== part.material && { reference }) };
}
