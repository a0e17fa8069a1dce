import type { Term } from './working';

export const CONCRETE_CODES = ['en1992', 'aci318'] as const;
export const CODE_NAMES = ['en1993', 'aisc360', 'aisi-s100', ...CONCRETE_CODES] as const;
export type ConcreteCode = (typeof CONCRETE_CODES)[number];
export type CodeName = (typeof CODE_NAMES)[number];

export const SERVICE_KINDS = ['characteristic', 'frequent', 'quasi-permanent'] as const;
export type ServiceKind = (typeof SERVICE_KINDS)[number];

/** What a check needs to know beside the section. docs/format.md says what each means. */
export interface Design {
  code?: CodeName;
  lengths?: { x?: number; y?: number; torsion?: number; lateral?: number };
  momentFactor?: number;
  equivalentMoment?: { x?: number; y?: number; lateral?: number };
  criticalLoads?: 'lengths' | 'beam';
  welded?: boolean;
  weld?: number;
  coldFormed?: boolean;
  stiffeners?: number;
  rigidEndPosts?: boolean;
  restrained?: boolean;
  factors?: { gammaM0?: number; gammaM1?: number; eta?: number; gammaC?: number; gammaS?: number; alphaCC?: number };
  asd?: boolean;
  stirrups?: { diameter: number; spacing: number; legs?: number; legsX?: number; yield?: number };
  spiral?: boolean;
  crackWidth?: number;
}

export function isConcreteCode(code: CodeName): code is ConcreteCode {
  return CONCRETE_CODES.some((own) => own === code);
}

/** The sizes of 1 MPa and 1 mm in the document's units, for the rules that have numbers with units in them. */
export interface CodeUnits {
  MPa: number;
  mm: number;
}

export interface Check {
  name: string;
  /** A member's checks depend on its lengths. */
  scope: 'section' | 'member';
  /** The utilisation. */
  ratio: Term;
}

export function greatestOf(checks: readonly Check[]): number {
  return checks.reduce((most, { ratio }) => Math.max(most, ratio.value), 0);
}

/** The code gives no resistance here, for the reason in the message. */
export class OutsideCode extends Error {}

/** Its resistance is nothing: the case fails, with no utilisation. */
export class NoResistance extends OutsideCode {}
