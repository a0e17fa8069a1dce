import { ZZ, type Tensor } from './tensor';

/** A field of a material that belongs to a law. The document's schema, its units and the material's form follow from it. */
export type Parameter = { label: string } & (
  | { kind: 'switch' }
  | {
      /** Always given. The first option is the one that a form starts with. */
      kind: 'choice';
      options: Record<string, string>;
    }
  | {
      /** Angles are in degrees and times in seconds. None may be negative, unless `sign` allows it. */
      kind: 'stress' | 'number' | 'angle' | 'time';
      sign?: 'any' | 'positive';
      required?: true;
      /** Set where a form gives it a value though it may be left out. */
      starts?: true;
      /** Of a number that keeps its unit whatever the document's. `a|b` has one for each option of its group's first choice. */
      unit?: string;
      /** What is wrong with a value, if anything. */
      fault?(value: number, material: Elastic): string | undefined;
      /** For the tests that every law has to pass, where E is 1 and the yield stress 0.001. A form starts with it too. */
      typical: number;
    }
  | {
      /** One object of these fields, or up to `MOST_ENTRIES` of them. */
      kind: 'group' | 'list';
      fields: Parameters;
      fault?(value: never, material: Elastic): string | undefined;
    }
);
export type Parameters = Record<string, Parameter>;

export const MOST_ENTRIES = 16;

type ValueOf<Own> = Own extends { kind: 'switch' }
  ? boolean
  : Own extends { options: infer Options }
    ? keyof Options
    : Own extends { kind: infer Kind; fields: infer Fields }
      ? Kind extends 'list'
        ? ValuesOf<Fields>[]
        : ValuesOf<Fields>
      : number;
type Needed<Own> = {
  [Key in keyof Own]: Own[Key] extends { required: true } | { kind: 'choice' } ? Key : never;
}[keyof Own];

export type ValuesOf<Own> = { -readonly [Key in keyof Own]?: ValueOf<Own[Key]> } & {
  -readonly [Key in Needed<Own>]: ValueOf<Own[Key]>;
};
/** Nothing is known of the parameters of a law that is taken from the registry. */
type Given<Own> = string extends keyof Own ? unknown : ValuesOf<Own>;

/** What every law is given beside its own parameters. */
export interface Elastic {
  E: number;
  nu: number;
  yield?: number;
}

/** Magnitudes of stress. `shear` is absent where the law says nothing of it. */
export interface Strengths {
  tension: number;
  compression: number;
  shear?: number;
}

/** A point's stresses, in the order of their strains, and their derivatives by the strains, row by row. */
export interface Response {
  stress: Float64Array;
  tangent: Float64Array;
}

/** What acts on a point beside its strain: the seconds that a step takes, and the electric or magnetic field at its end. */
export interface Step {
  duration: number;
  field: number;
}

export const AT_ONCE: Step = { duration: 0, field: 0 };

/**
 * Tries a strain at the end of a time step. It reads the point's history from `before` at `at`, and writes the new one
 * to `after`. The tangent is that of the update itself, so that Newton's method converges quadratically.
 */
export type Update = (
  strain: Float64Array,
  step: Step,
  before: Float64Array,
  after: Float64Array,
  at: number,
  out: Response,
) => void;

export interface Law {
  /** The numbers that a point keeps from step to step, as they start. A point has flowed once they have changed. */
  firstState: readonly number[];
  /** In three dimensions, with engineering shears. At finite strain it takes Green's strain to the second Piola stress. */
  update: Update;
  /** The same for a fibre, where that has a closed form that is worth its lines. */
  fibre?: Update;
  /** How far a point has flowed, as a strain. Without it the law is elastic, unless it has a history of another kind. */
  flow?(history: Float64Array, at: number): number;
  /** Set where its tangent jumps without its yielding. */
  hasKinks?: boolean;
  /** The electric displacement or the magnetic flux density. */
  flux?(history: Float64Array, at: number): number;
}

/** Where a material lies, and in what units. */
export interface Setting {
  /** The ply's direction in the section, and the radians from z towards it that fibre angles start from. */
  along: readonly [x: number, y: number];
  angle: number;
  /** A pascal, in the unit of the law's stresses. */
  pascal: number;
}

export const PLAIN: Setting = { along: [1, 0], angle: 0, pascal: 1 };

/** A material follows one law. Each but the first has as its first parameter the switch or the group that chooses it. */
export interface LawDefinition<Own = Parameters> {
  name: string;
  parameters: Own;
  /** For a yield stress of 1. */
  strengths: Strengths;
  /** The stress that is compared with the yield stress. It is convex, and proportional to the tensor. */
  equivalent(stress: Tensor): number;
  /** Set where it never yields, so that a yield stress only rates its stresses. */
  neverYields?: true;
  /** A material without a yield stress is given an infinite one. */
  make(material: Required<Elastic> & Given<Own>, setting?: Setting): Law;
}

/** What any law may have on top, once its one parameter is given. */
export interface Addition<Own = Parameters> {
  name: string;
  parameters: Own;
  add(law: Law, material: Given<Own>, setting: Setting): Law;
}

export function defineLaw<const Own extends Parameters>(definition: LawDefinition<Own>): LawDefinition<Own> {
  return definition;
}

export function defineAddition<const Own extends Parameters>(definition: Addition<Own>): Addition<Own> {
  return definition;
}

export function emptyResponse(strains: number): Response {
  return { stress: new Float64Array(strains), tangent: new Float64Array(strains * strains) };
}

/** Stress over strain, row by row, whatever the strain. */
export function linearLaw(moduli: Float64Array): Law {
  const count = Math.sqrt(moduli.length);
  return {
    firstState: [],
    update(strain, _step, _before, _after, _at, { stress, tangent }) {
      for (let i = 0, k = 0; i < count; i++) {
        let total = 0;
        for (let j = 0; j < count; j++, k++) total += (tangent[k] = moduli[k]) * strain[j];
        stress[i] = total;
      }
    },
  };
}

/** The tangent of a law that has not been loaded. It is taken in slight compression, where concrete has one. */
export function firstStiffness({ update, firstState }: Law, count = 6): Float64Array {
  const [history, out] = [Float64Array.from(firstState), emptyResponse(count)];
  const strain = Float64Array.from({ length: count }, (_, i) => (i > ZZ ? 0 : -1e-14));
  update(strain, AT_ONCE, history, history.slice(), 0, out);
  return out.tangent;
}
