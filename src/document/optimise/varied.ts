import { largestMagnitude } from '../../engine/arrays';
import { clamp } from '../../engine/clamp';
import { arrange, type Geometry } from '../../engine/geometry/arrange';
import { dot, minus } from '../../engine/geometry/points';
import type { Mesh } from '../../engine/mesh/mesh';
import type { Linearised } from '../../engine/optimise/descend';
import { Meshes } from '../../engine/optimise/meshes';
import type { Row } from '../../engine/optimise/quadratic';
import { InputError, orRefusal, unlessRefused } from '../../engine/problems';
import type { Morph, Pull } from '../../engine/section/morph';
import { firstMesh, solveSection } from '../../engine/section/solveSection';
import { keysOf } from '../edit/numbers';
import { numberAt, usualRange, variableOf, withValues, type Variable } from '../edit/variables';
import { toModel } from '../model/toModel';
import { checkDocument } from '../parse/parse';
import type { SectionDocument } from '../schema';
import { piecesOf, type Search, type Step, type Trial } from './goals';
import { measure, sourceOf, type Measured } from './results';
import { sensed, type Sensed } from './sensitive';

export interface Ranged extends Variable {
  min: number;
  max: number;
}

export function variablesIn(doc: SectionDocument): Ranged[] {
  const seen = new Set<string>();
  return (doc.optimise?.variables ?? []).map((entry, i) => {
    const refuse = (message: string): never => {
      throw new InputError('bad-variable', message, { path: `optimise.variables[${i}]` });
    };
    for (const path of [entry.path, ...(entry.with ?? []), ...(entry.against ?? [])]) {
      if (numberAt(doc, path) === undefined || /^(optimise|version|mesh)\b/.test(path))
        refuse(`"${path}" leads to no number of the section, its loads or its beam.`);
      if (seen.size === seen.add(keysOf(path).join()).size) refuse(`"${path}" varies twice.`);
    }
    const variable = variableOf(doc, entry) as Variable;
    if (variable.kind === 'count')
      refuse(`${variable.label} is a whole number, which a sweep can vary and this can't.`);
    const usual = usualRange(doc, variable);
    const { min = Math.min(usual[0], entry.max ?? Infinity), max = Math.max(usual[1], min) } = entry;
    if (min > max) refuse(`The least of "${entry.path}" is more than its greatest.`);
    if (variable.kind === 'size' && !(max > 0)) refuse(`"${entry.path}" has to be more than 0.`);
    return { ...variable, min, max };
  });
}

/** In scaled variables: for the outline's motion; for differences on one mesh; for those between two meshes; and off a level place. */
const NUDGES = { outline: 1e-5, morphed: 1e-3, remeshed: 2e-2, flat: 0.25 };
/** A peak is the mean of this power. */
const SHARPNESS = 48;
/** Commands that are quick enough for differences to both sides. */
const QUICK = ['section', 'check', 'plastic'];
const OWN_MESH = 'sensitivities';

function fullMesh(doc: SectionDocument): Mesh {
  return solveSection(toModel(doc), { accuracy: doc.mesh?.accuracy === 'fine' ? 'fine' : 'normal' }).mesh;
}

/** What all the trials of one search share. */
class Space {
  /** For each goal, whether its gradient is analytic or adjoint. Settled by the first trial. */
  isSensed?: boolean[];
  /** The last reason that a trial was no section. */
  refusal?: string;

  constructor(
    readonly search: Search,
    readonly variables: readonly Ranged[],
    /** Takes meshes of the full accuracy, and leaves peaks to differences, which then are those of the true peak. */
    readonly isExact = false,
  ) {}

  /** What a step of 1 stands for. Sizes go by their logarithms. */
  unitOf(i: number, value: number): number {
    const { kind, quantity, min, max } = this.variables[i];
    if (this.isLogarithmic(i)) return value;
    const usual =
      quantity === 'angle' ? 90 : kind === 'other' ? Infinity : this.search.size / (kind === 'place' ? 2 : 10);
    return Math.min(usual, max - min || Math.abs(value) || 1);
  }

  shifted(i: number, value: number, step: number): number {
    return this.isLogarithmic(i) ? value * Math.exp(step) : value + step * this.unitOf(i, value);
  }

  stepTo(i: number, from: number, to: number): number {
    return this.isLogarithmic(i) ? Math.log(Math.max(to, 1e-300) / from) : (to - from) / this.unitOf(i, from);
  }

  documentAt(values: readonly number[]): SectionDocument {
    const { doc } = this.search;
    const varied = withValues(doc, this.variables, values, doc.optimise?.carry ?? false);
    checkDocument(varied);
    return varied;
  }

  private isLogarithmic(i: number): boolean {
    const { kind, quantity, min, value } = this.variables[i];
    return value > 0 && (kind === 'size' || (kind === 'other' && quantity !== 'angle' && min > 0));
  }
}

/** The section at some values of its variables. */
export class Varied implements Trial {
  readonly excess = 0;
  readonly unfairness = 0;
  readonly results: Measured[];
  private readonly doc: SectionDocument;
  private readonly own?: { geometry: Geometry; mesh: Mesh; morph: Morph; results: (Sensed | undefined)[] };
  /** For each goal and piece, its rate in each scaled variable. */
  private rates?: Map<string, Float64Array>[];
  private limits: (Row & { reason: string })[] = [];

  static start(search: Search, variables: readonly Ranged[]): Varied {
    const values = variables.map(({ value, min, max }) => clamp(value, min, max));
    return new Varied(new Space(search, variables), values, new Meshes());
  }

  /** For each goal, its rate in each variable at the document's own values, on a mesh of the full accuracy. */
  static gradients(search: Search, variables: readonly Ranged[]): number[][] {
    if (variables.length === 0) return search.aims.goals.map(() => []);
    const space = new Space(search, variables, true);
    const here = new Varied(
      space,
      variables.map(({ value }) => value),
      new Meshes(),
    );
    return here.ratesOfPieces().map((rates, g) => {
      const { value } = here.results[g];
      const governing = piecesOf(here.results[g]).filter(([, own]) => Math.abs(own - value) <= 1e-9 * Math.abs(value));
      return variables.map((variable, i) => {
        const total = governing.reduce((sum, [piece]) => sum + (rates.get(piece)?.[i] ?? 0), 0);
        return total / governing.length / space.unitOf(i, variable.value);
      });
    });
  }

  /** `wanted` leaves out the goals that a difference has no need of. */
  private constructor(
    private readonly space: Space,
    private readonly values: readonly number[],
    private readonly meshes: Meshes,
    private readonly lastStep = 0,
    wanted = space.search.aims.goals.map(() => true),
  ) {
    const { aims, commands } = space.search;
    const paths = aims.goals.map(({ result }) => result);
    const doc = (this.doc = space.documentAt(values));
    const mayBeSensed = (path: string, g: number): boolean =>
      wanted[g] &&
      (space.isSensed?.[g] ??
        (sourceOf(path).command === 'section' && !(space.isExact && /value$|torsionMod/.test(path))));
    if (paths.some(mayBeSensed) && !doc.bonds?.length) {
      const geometry = arrange(toModel(doc));
      const fitted = meshes.fit(OWN_MESH, geometry) ?? {
        geometry,
        mesh: space.isExact ? fullMesh(doc) : firstMesh(geometry),
      };
      if (fitted.geometry === geometry) meshes.keep(OWN_MESH, geometry, fitted.mesh);
      const morph = meshes.morphs.get(OWN_MESH) as Morph;
      const asked = paths.map((path, g) => (mayBeSensed(path, g) ? path : ''));
      this.own = { geometry, mesh: fitted.mesh, morph, results: sensed(doc, asked, morph, fitted, SHARPNESS) };
    }
    const isSensed = (space.isSensed ??= paths.map((_, g) => Boolean(this.own?.results[g])));
    const others = paths.filter((_, g) => wanted[g] && !isSensed[g]);
    const isRough = !space.isExact && others.every((path) => ['section', 'check'].includes(sourceOf(path).command));
    const rough = isRough ? { ...doc, mesh: { ...doc.mesh, accuracy: 'draft' as const } } : doc;
    const { results, warnings } = measure(rough, others, commands, undefined, meshes);
    this.results = paths.map((path, g) => {
      const found = !wanted[g] ? { value: NaN } : isSensed[g] ? this.own?.results[g] : results[others.indexOf(path)];
      if (found) return found;
      throw new InputError('no-result', `There is no ${path} then. ${warnings[0]?.message ?? ''}`.trim());
    });
  }

  get isAllowed(): boolean {
    return this.space.variables.every(({ value }, i) => value === this.values[i]);
  }

  get terms(): ReturnType<Search['aims']['termsOf']> {
    return this.space.search.aims.termsOf(this.results);
  }

  linearised(reach: number): Linearised {
    const { space, values } = this;
    const rates = this.ratesOfPieces();
    this.limits = space.refusal ? this.limitsWithin(2 * reach) : [];
    return {
      slopes: this.terms.map(({ goal, piece, rate }) =>
        (rates[goal].get(piece) ?? new Float64Array(values.length)).map((own) => rate * own),
      ),
      rules: [],
      guides: this.limits,
      room: space.variables.map(({ min, max }, i) => [
        space.stepTo(i, values[i], min),
        space.stepTo(i, values[i], max),
      ]),
      bends: [],
      roughness: [],
    };
  }

  moved(step: Float64Array): Varied | undefined {
    const { space, meshes } = this;
    const values = space.variables.map(({ min, max }, i) => clamp(space.shifted(i, this.values[i], step[i]), min, max));
    const next = orRefusal(() => new Varied(space, values, new Meshes(meshes.morphs), largestMagnitude(step)));
    if (!(next instanceof InputError)) return next;
    space.refusal = next.message;
    return undefined;
  }

  settled(): Varied {
    return this;
  }

  /** In six figures, and on a bound where it is all but there. */
  step(): Omit<Step, 'results'> {
    const { space } = this;
    const rounded = space.variables.map(({ min, max, value: given }, i) => {
      const value = this.values[i];
      const near = [min, max, given].find((own) => Math.abs(space.stepTo(i, value, own)) < 3e-6);
      const decimals = 5 - Math.floor(Math.log10(space.unitOf(i, value)));
      return clamp(near ?? Number(value.toFixed(clamp(decimals, 0, 100))), min, max);
    });
    const document = unlessRefused(() => space.documentAt(rounded));
    const limits = this.limits.filter(({ value }) => value > -5e-3).map(({ reason }) => reason);
    return document ? { document, values: rounded, limits } : { document: this.doc, values: [...this.values], limits };
  }

  private valuesWith(i: number, step: number): number[] {
    return this.values.with(i, this.space.shifted(i, this.values[i], step));
  }

  /** In the variable's present unit, which a logarithm's step is only nearly. */
  private changeOf(i: number, step: number): number {
    const value = this.values[i];
    return (this.space.shifted(i, value, step) - value) / this.space.unitOf(i, value);
  }

  private ratesOfPieces(): Map<string, Float64Array>[] {
    if (this.rates) return this.rates;
    const { space, own, results, values } = this;
    const rates = results.map(
      (result) => new Map(piecesOf(result).map(([piece]) => [piece, new Float64Array(values.length)])),
    );
    const pieces = rates.flatMap((known, g) =>
      [...known].flatMap(([piece, row]) =>
        own?.results[g] ? { row, gradient: own.results[g].gradientOf(piece) } : [],
      ),
    );
    const pulls = own?.morph.pulledBack(
      own.mesh,
      pieces.map(({ gradient }) => gradient),
    );
    values.forEach((_, i) => {
      const moved = pulls && pieces.length > 0 && this.workOf(pulls, i);
      if (moved) pieces.forEach(({ row }, k) => (row[i] = moved[k]));
      const wanted = results.map((_, g) => !moved || !space.isSensed?.[g]);
      if (wanted.includes(true)) this.difference(i, wanted, rates);
      // A ply at 0° or a fillet of no radius changes nothing at first, but may be the worst place to be.
      const isFlat = rates.every((known, g) =>
        [...known.values()].every((row) => Math.abs(row[i]) <= 5e-3 * Math.abs(results[g].value)),
      );
      if (isFlat && this.lastStep === 0 && !space.isExact && space.variables[i].kind !== 'size') this.secant(i, rates);
    });
    return (this.rates = rates);
  }

  /** What each gradient does on the outline's motion. Undefined for a variable that does more than move the outline. */
  private workOf(pulls: Pull[], i: number): number[] | undefined {
    const { own, space } = this;
    const { path, quantity } = space.variables[i];
    const hasFibres = own?.geometry.materials.some(({ fibres }) => fibres);
    const isShape = /^(regions|walls)\b/.test(path) && !/Strain|temperature/.test(path);
    if (!own || !isShape || own.geometry.bars.length > 0 || (hasFibres && quantity === 'angle')) return undefined;
    const here = own.morph.motionOnto(own.geometry);
    for (const nudge of [NUDGES.outline, -NUDGES.outline]) {
      const there = unlessRefused(() =>
        own.morph.motionOnto(arrange(toModel(space.documentAt(this.valuesWith(i, nudge))))),
      );
      if (!here || !there) continue;
      const work = pulls[0].forces.map(() => 0);
      for (const { edge, t, point, forces } of pulls) {
        const motion = minus(there(edge, t, point), here(edge, t, point));
        forces.forEach((force, k) => (work[k] += dot(force, motion) / this.changeOf(i, nudge)));
      }
      return work;
    }
    return undefined;
  }

  /** On the same meshes. Where a result jumps on one side, as a code's does between classes, the other side counts. */
  private difference(i: number, wanted: boolean[], rates: Map<string, Float64Array>[]): void {
    const { space, meshes } = this;
    const isQuick = space.search.aims.goals.every(
      ({ result }, g) => !wanted[g] || QUICK.includes(sourceOf(result).command),
    );
    const beside = (nudge: number): Varied | undefined =>
      unlessRefused(() => new Varied(space, this.valuesWith(i, nudge), meshes.beside(), 0, wanted));
    const sides: { nudge: number; results: Measured[] }[] = [];
    for (const sense of [1, -1]) {
      if (sides.length > 0 && !isQuick && !space.isExact) break;
      let nudge = sense * NUDGES.morphed;
      let there = beside(nudge);
      // Some analyses make meshes of their own, and leave the store alone.
      const isStored =
        wanted.every((is, g) => !is || space.isSensed?.[g]) ||
        [...meshes.morphs.keys()].some((key) => key !== OWN_MESH);
      if (there && !(isStored && there.meshes.areMorphed)) there = beside((nudge = sense * NUDGES.remeshed));
      if (there) sides.push({ nudge: this.changeOf(i, nudge), results: there.results });
    }
    // To one side alone, as from a fillet of no radius, a second step twice as long takes out the curvature.
    const farther = space.isExact && sides.length === 1 ? beside(2 * sides[0].nudge) : undefined;
    this.results.forEach((result, g) => {
      for (const [piece, value] of wanted[g] ? piecesOf(result) : []) {
        const found = sides.flatMap(({ nudge, results }) => {
          const other = piecesOf(results[g]).find((own) => own[0] === piece);
          return other ? (other[1] - value) / nudge : [];
        });
        const beyond = farther && piecesOf(farther.results[g]).find((own) => own[0] === piece);
        if (beyond && found.length > 0)
          found[0] = 2 * found[0] - (beyond[1] - value) / this.changeOf(i, 2 * sides[0].nudge);
        const [gentle = 0, steep = gentle] = found.sort((a, b) => Math.abs(a) - Math.abs(b));
        const jumps = Math.abs(steep) > 3 * Math.abs(gentle) + Math.abs(value);
        (rates[g].get(piece) as Float64Array)[i] = jumps ? gentle : (gentle + steep) / 2;
      }
    });
  }

  /** Over a long step towards the middle of the variable's range. */
  private secant(i: number, rates: Map<string, Float64Array>[]): void {
    const { space, values, meshes } = this;
    const { min, max } = space.variables[i];
    const step = clamp(space.stepTo(i, values[i], values[i] < (min + max) / 2 ? max : min), -NUDGES.flat, NUDGES.flat);
    const there =
      step !== 0 && unlessRefused(() => new Varied(space, this.valuesWith(i, step), new Meshes(meshes.morphs)));
    if (!there) return;
    this.results.forEach((result, g) => {
      const reached = new Map(piecesOf(there.results[g]));
      for (const [piece, value] of piecesOf(result))
        (rates[g].get(piece) as Float64Array)[i] = ((reached.get(piece) ?? value) - value) / step;
    });
  }

  /** Where a shape ends, as where two flanges meet: for each reason, the plane through where each variable alone gets there. */
  private limitsWithin(reach: number): Varied['limits'] {
    const faultAt = (i: number, step: number): InputError | undefined => {
      const made = orRefusal(() => arrange(toModel(this.space.documentAt(this.valuesWith(i, step)))));
      return made instanceof InputError ? made : undefined;
    };
    const planes = new Map<string, { reason: string; slopes: Float64Array }>();
    this.values.forEach((_, i) => {
      for (const sense of [1, -1]) {
        let [good, bad, fault] = [1e-6, reach, faultAt(i, sense * reach)];
        if (!fault) continue;
        for (let k = 0; k < 14; k++) {
          const middle = Math.sqrt(good * bad);
          const found = faultAt(i, sense * middle);
          if (found) [bad, fault] = [middle, found];
          else good = middle;
        }
        const key = fault.message.replace(/[-\d.e]+/g, '');
        const plane = planes.get(key) ?? { reason: fault.message, slopes: new Float64Array(this.values.length) };
        plane.slopes[i] = sense / good;
        planes.set(key, plane);
      }
    });
    // The plane is bent in the scaled variables, so a step along it has to stand off by the square of its length.
    const standOff = Math.max(3e-4, 0.2 * this.lastStep ** 2);
    return [...planes.values()].map(({ reason, slopes }) => {
      const distance = 1 / largestMagnitude(slopes);
      return { reason, value: standOff - distance, slopes: slopes.map((own) => own * distance) };
    });
  }
}
