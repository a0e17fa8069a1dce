import { addScaled, dot } from '../arrays';
import { once } from '../drain';
import type { Swept, SweptStiffness } from '../fem/swept';
import type { CliqueValues } from '../linalg/cliques';
import { gram, sandwiches, type Banded } from '../linalg/products';
import { invert } from '../linalg/small';
import { axisPoints, type AxisPoint } from './axis/axisMesh';
import { amplitudesAt, SLOPES, VALUES, type Term } from './axis/beamForm';
import { basisOn, type Basis } from './basis';
import { RIGID, TWIST, type BeamSection, type Mode } from './beamSection';
import { classicalBasis } from './classical';
import { heldAlong } from './loads/heldStress';
import type { LawKind, Member, Sample } from './member/member';
import { byPlace } from './member/profile';
import { solidSpace } from './solidSpace';
import { expandAt, modalSpace, projectAt, type Space } from './space';

// The theories that take a member which tapers, twists or curves. Each has three matrices at each sample, on the values
// and the slopes of its unknowns, and interpolates them along z.

/** Samples times elements up to which their element matrices are kept from one basis to the next: 150 MB. */
const MOST_KEPT = 20_000;

const kept = new WeakMap<Sample, SweptStiffness>();

function stiffnessAt(member: Member, sample: Sample, kind: LawKind): SweptStiffness {
  const known = kind === 'full' && kept.get(sample);
  const stiffness = known || member.sweptAt(sample.z, kind).stiffness();
  if (kind === 'full' && member.samples.length * member.drawn.mesh.count < MOST_KEPT) kept.set(sample, stiffness);
  return stiffness;
}

/** For each sample, its share at each of the axis's quadrature points. */
export function sharesAlong(member: Member, ends: readonly number[]): Map<Sample, Float64Array> {
  const points = axisPoints(ends);
  const along = new Map(member.samples.map((sample) => [sample, new Float64Array(points.length)]));
  points.forEach(({ z }, p) =>
    member.sharesAt(z).forEach(({ sample, weight }) => along.get(sample)?.fill(weight, p, p + 1)),
  );
  return along;
}

function carriedAlong(member: Member, space: Space, ownModes = ({ rigid }: BeamSection) => rigid): Space {
  return {
    ...space,
    varying: { member, ownModes },
    mixing: (z, ofSlopes) => (ofSlopes ? { byValue: member.connection(z) } : {}),
  };
}

/**
 * The same unknowns as `modalBasis`, but with amplitudes of the drawn section's modes, among which are the rigid motions
 * of every other. Mass and geometric stiffness take this: they have nothing to lock, and so are reduced only once.
 */
export function drawnSpace(section: BeamSection, others: readonly Mode[], member?: Member): Space {
  const space = modalSpace(section, others);
  if (!member) return space;
  const weighed = [...section.rigid, ...others].map((mode) => section.weigh(mode));
  const inverse = invert(
    gram(
      weighed.slice(0, RIGID),
      section.rigid.map(({ shape }) => shape),
    ),
  );
  // Row by row, less the drawn section's own. The other modes are orthonormal.
  const changeOf = once(({ rigid }: BeamSection) => {
    const rows = gram(
      weighed,
      rigid.map(({ shape }) => shape),
    );
    const own = inverse.map((weights, i) =>
      rigid.map((_, j) => weights.reduce((total, weight, k) => total + weight * rows[k][j], -Number(i === j))),
    );
    return [...own, ...rows.slice(RIGID)].flat();
  });
  const rowsAt = byPlace((z) =>
    (['weight', 'rate'] as const)
      .map((by) => member.blend(z, changeOf, by))
      .map((flat) => weighed.map((_, i) => flat.subarray(RIGID * i, RIGID * (i + 1)))),
  );
  const mixing: Space['mixing'] = (z, ofSlopes) => {
    const [change, rate] = rowsAt(z);
    return ofSlopes ? { byValue: rate, bySlope: change } : { byValue: change };
  };
  return { ...space, mixing };
}

function basisOf(member: Member, space: Space, kind: LawKind, reduce: (sample: Sample) => SweptStiffness): Basis {
  const { width } = space.cliques;
  const reduced = member.samples.map((sample) => {
    const own = reduce(sample);
    // Rigid motions strain nothing by their values.
    for (let first = 0; first < own.values.length; first += width * width) {
      for (const matrix of [own.values, own.mixed]) matrix.fill(0, first, first + RIGID * width);
      for (let i = RIGID; i < width; i++) own.values.fill(0, first + width * i, first + width * i + RIGID);
    }
    return own;
  });
  const terms = (ends: readonly number[]): Term[] =>
    [...sharesAlong(member, ends).values()].flatMap((along, s) => termsOf(reduced[s], along));
  return { space, terms, law: member.drawn.law(kind === 'full' ? kind : 'uncoupled'), detail: member.wall };
}

/** The matrices on the last basis, so that a richer one pays only for its new modes. */
const lastReduced = new WeakMap<object, { modes: readonly Mode[]; matrices: SweptStiffness }>();

/** The rigid motions of each section, and other modes that are the same all along. */
export function modalBasis(section: BeamSection, others: readonly Mode[], member?: Member): Basis {
  if (!member) return basisOn(section, modalSpace(section, others), 'full');
  const space = carriedAlong(member, modalSpace(section, others));
  return basisOf(member, space, 'full', (sample) => {
    const modes = [...sample.section.rigid, ...others];
    return reducedFor(sample, section, () => stiffnessAt(member, sample, 'full'), modes);
  });
}

/** ΦᵀAΦ of the matrices that belong to a key. */
export function reducedFor(
  key: object,
  section: BeamSection,
  make: () => SweptStiffness,
  modes: readonly Mode[],
): SweptStiffness {
  const last = lastReduced.get(key);
  const known = last?.modes.every((mode, i) => mode === modes[i]) ? last : undefined;
  if (known?.modes.length === modes.length) return known.matrices;
  const matrices = reducedOn(section, make(), modes, known);
  lastReduced.set(key, { modes, matrices });
  return matrices;
}

/** The three as terms along the axis. */
export function termsOf({ values, mixed, slopes }: SweptStiffness, along: Float64Array): Term[] {
  return [
    { values: slopes, left: SLOPES, right: SLOPES, along },
    { values: mixed, left: VALUES, right: SLOPES, mirrored: true, along },
    { values, left: VALUES, right: VALUES, along },
  ];
}

export function varyingSolid(member: Member): Basis {
  const space = carriedAlong(member, solidSpace(member.drawn));
  return basisOf(member, space, 'full', (sample) => {
    const [own, { values, mixed, slopes }] = [solidSpace(sample.section), stiffnessAt(member, sample, 'full')];
    return { values: own.reduce(values), mixed: own.reduce(mixed), slopes: own.reduce(slopes) };
  });
}

/**
 * Yoon's beam, or Timoshenko's without the warping: each section's own rigid motions and ω, integrated as a continuum
 * for the normal stress. Shear has the energy of `classicalBasis`, so that a prism gives that theory's answers.
 */
export function rigidSections(member: Member, restrainsWarping: boolean, span: number): Basis {
  const warps = restrainsWarping && member.samples.some(({ section }) => section.whole.warps);
  const prismOf = once((section: BeamSection) =>
    classicalBasis(section, { shearFlexible: true, restrainsWarping }, span, warps),
  );
  const shearOf = (section: BeamSection): Float64Array => prismOf(section).classical?.shearOf(section) as Float64Array;
  const ownModes = once((section: BeamSection) => [
    ...section.rigid,
    ...(warps ? [section.axialMode(section.solution.warping)] : []),
  ]);
  const space = carriedAlong(member, modalSpace(member.drawn, ownModes(member.drawn).slice(RIGID)), ownModes);
  const { size } = space.cliques;
  const basis = basisOf(member, space, 'normal', (sample) => {
    const { z, section } = sample;
    const growth = section.axialMode(member.blend(z, ({ solution }) => solution.warping, 'rate'));
    const wide = reducedOn(section, stiffnessAt(member, sample, 'normal'), [...ownModes(section), growth]);
    const entry = (name: keyof SweptStiffness, i: number, j: number): number => wide[name][(size + 1) * i + j];
    const matrix = (of: (i: number, j: number) => number): Float64Array =>
      new Float64Array(size * size).map((_, k) => of(Math.floor(k / size), k % size));
    // α·ω has the slope α′·ω + α·ω′. Shear is of the first three slopes, over the centre's own length, and of α.
    const [shear, stretch] = [shearOf(section), member.stretchOfCentre(z)];
    const isAlpha = (i: number): boolean => i === RIGID;
    const slides = (i: number): boolean => i <= TWIST;
    return {
      values: matrix((i, j) =>
        isAlpha(i) && isAlpha(j)
          ? entry('values', i, j) +
            2 * entry('mixed', i, size) +
            entry('slopes', size, size) +
            stretch * shear[size * i + j]
          : 0,
      ),
      mixed: matrix((i, j) =>
        isAlpha(i) ? entry('mixed', i, j) + entry('slopes', size, j) + (slides(j) ? shear[size * i + j] : 0) : 0,
      ),
      slopes: matrix((i, j) => entry('slopes', i, j) + (slides(i) && slides(j) ? shear[size * i + j] / stretch : 0)),
    };
  });
  const detail = Math.min(...member.samples.map(({ section }) => prismOf(section).detail));
  return { ...basis, detail: Math.max(detail, member.wall), classical: { restrainsWarping: warps, shearOf } };
}

/** ΦᵀAΦ of each matrix. `known` has it for the first modes. */
function reducedOn(
  section: BeamSection,
  stiffness: SweptStiffness,
  modes: readonly Mode[],
  known?: { modes: readonly Mode[]; matrices: SweptStiffness },
): SweptStiffness {
  const [size, old, { width }] = [modes.length, known?.modes.length ?? 0, section.quadrature];
  const group = (axial: boolean, from: number, to: number): Banded & { indices: number[] } => {
    const indices = modes.flatMap((mode, i) => (mode.axial === axial && i >= from && i < to ? i : []));
    const inClique = axial ? ([2 * width, 3 * width] as const) : ([0, 2 * width] as const);
    return { indices, vectors: indices.map((i) => modes[i].shape), range: section.rangeOf(axial), inClique };
  };
  const reduce = (name: keyof SweptStiffness): CliqueValues => {
    const reduced = new Float64Array(size * size);
    for (let i = 0; known && i < old; i++) reduced.set(known.matrices[name].subarray(old * i, old * (i + 1)), size * i);
    const fill = (left: ReturnType<typeof group>, right: typeof left, transposed: boolean): void => {
      if (left.indices.length === 0 || right.indices.length === 0) return;
      const products = sandwiches(section.cliques, stiffness[name], left, right, transposed);
      left.indices.forEach((i, row) =>
        right.indices.forEach((j, column) => {
          const product = products[row * right.indices.length + column];
          if (!transposed) reduced[size * i + j] = product;
          if (transposed || name !== 'mixed') reduced[size * j + i] = product;
        }),
      );
    };
    for (const ofNew of [false, true]) {
      for (const ofAll of [false, true]) {
        // Of a symmetric matrix, one of the two blocks between the kinds of new mode will do.
        const isRepeat = name !== 'mixed' && ofAll && !ofNew;
        fill(group(ofAll, 0, isRepeat ? old : size), group(ofNew, old, size), false);
        if (name === 'mixed') fill(group(ofAll, 0, old), group(ofNew, old, size), true);
      }
    }
    return reduced;
  };
  return { values: reduce('values'), mixed: reduce('mixed'), slopes: reduce('slopes') };
}

/** The nodal vectors q and q′ that strain a varying member at each place. They leave out its rigid motion there. */
export function strainingAt(
  space: Space,
  amplitudes: Float64Array,
  places: readonly Pick<AxisPoint, 'element' | 'shapes' | 'z'>[],
): [values: Float64Array, slopes: Float64Array][] {
  const zs = places.map(({ z }) => z);
  const [a, rates] = [VALUES, SLOPES].map((of) => places.map((place) => amplitudesAt(space, amplitudes, place, of)));
  const values = expandAt(
    space,
    a.map((own) => own.slice().fill(0, 0, RIGID)),
    zs,
  );
  return expandAt(space, rates, zs).map((slopes, i) => {
    for (const { sample, rate } of space.varying?.member.sharesAt(zs[i]) ?? []) {
      const [warping] = space.varying?.ownModes(sample.section).slice(RIGID) ?? [];
      if (warping) addScaled(slopes, rate * a[i][RIGID], warping.shape);
    }
    return [values[i], slopes];
  });
}

/** The transpose of `strainingAt`: what nodal forces on q and on q′ do on the values and on the slopes of the unknowns. */
export function strainingWork(space: Space, forces: readonly Float64Array[], z: number): Float64Array[] {
  const [onValues, onSlopes] = forces.map((pattern) => projectAt(space, { pattern }, z));
  onValues.fill(0, 0, RIGID);
  for (const { sample, rate } of space.varying?.member.sharesAt(z) ?? []) {
    const [warping] = space.varying?.ownModes(sample.section).slice(RIGID) ?? [];
    if (warping) onValues[RIGID] += rate * dot(warping.shape, forces[1]);
  }
  return [onValues, onSlopes];
}

/** A varying member's stresses at the quadrature points of a place, and its bars' forces, under so much of its free strains. */
export function stressedAt(
  member: Member,
  swept: Swept,
  straining: [Float64Array, Float64Array],
  strained: number,
): [Float64Array[], Float64Array] {
  const [stresses, forces] = [swept.stresses(...straining), swept.barForces(...straining)];
  if (strained === 0) return [stresses, forces];
  const held = heldAlong(member, swept);
  held.stresses.forEach((values, c) => addScaled(stresses[c], -strained, values));
  addScaled(forces, -strained, held.ofBars);
  return [stresses, forces];
}
