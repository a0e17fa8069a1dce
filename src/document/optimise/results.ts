import type { MeshStore } from '../../engine/section/solveSection';
import { InputError, type Warning } from '../../engine/problems';
import { sectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import { caseName, newContext, resultOf, type Analysis, type Request } from '../analyses/analysis';
import type { CheckAnalysis } from '../analyses/check';
import { solveDocument } from '../analyses/section';
import { keysOf, valueAt } from '../edit/numbers';
import type { SectionDocument } from '../schema';
import { resultQuantity } from '../units/resultQuantities';
import type { Quantity } from '../units/units';

// The results that a sweep plots and the optimiser seeks. Each is a path into what a command prints.

/** The analysis that is a command of this name. */
export type Commands = (name: string) => Analysis<Request, unknown, unknown, { warnings: Warning[] }> | undefined;

export interface NamedResult {
  path: string;
  group: string;
  /** May hold symbols. */
  name: string;
  symbol?: string;
  /** The load case that it is of, in the user's words. */
  of?: string;
  quantity: Quantity;
}

const NAMED: Record<string, Record<string, [name: string, symbol?: string]>> = {
  Section: {
    'section.area': ['Area', '{area}'],
    'section.trueArea': ['True area'],
    'section.mass': ['Mass', '{mass}'],
    'section.Ixx': ['Inertia', '{Ixx}'],
    'section.Iyy': ['Inertia', '{Iyy}'],
    'section.Ixy': ['Product of inertia', '{Ixy}'],
    'section.I1': ['Inertia', '{I1}'],
    'section.I2': ['Inertia', '{I2}'],
    'section.J': ['Torsion', '{J}'],
    'section.Iw': ['Warping', '{Iw}'],
    'section.elasticModulus.0': ['Elastic modulus', '{elasticModulusX}'],
    'section.elasticModulus.1': ['Elastic modulus', '{elasticModulusY}'],
    'section.plasticModulus.0': ['Plastic modulus', '{plasticModulusX}'],
    'section.plasticModulus.1': ['Plastic modulus', '{plasticModulusY}'],
    'section.torsionModulus': ['Torsion modulus', '{torsionModulus}'],
    'section.radiusOfGyration.0': ['Gyration radius', '{gyrationX}'],
    'section.radiusOfGyration.1': ['Gyration radius', '{gyrationY}'],
    'section.shearArea.0': ['Shear area', '{shearAreaX}'],
    'section.shearArea.1': ['Shear area', '{shearAreaY}'],
    'section.centroid.0': ['Centroid', '{centroidX}'],
    'section.centroid.1': ['Centroid', '{centroidY}'],
    'section.shearCentre.0': ['Shear centre', '{shearCentreX}'],
    'section.shearCentre.1': ['Shear centre', '{shearCentreY}'],
  },
  Stiffness: {
    'section.stiffness.2.2': ['Axial stiffness', '{K_33}'],
    'section.stiffness.3.3': ['Bending stiffness about {x}', '{K_44}'],
    'section.stiffness.4.4': ['Bending stiffness about {y}', '{K_55}'],
    'section.stiffness.5.5': ['Twisting stiffness', '{K_66}'],
  },
  Stress: {
    'stress.envelope.vonMises.value': ['Peak stress', '{vonMises}'],
    'stress.envelope.shear.value': ['Peak shear stress', '|τ|'],
    'stress.envelope.utilisation.value': ['Elastic utilisation'],
  },
  Beam: {
    'beam.extremes.uy': ['Greatest deflection', '{uy}'],
    'beam.extremes.ux': ['Greatest deflection', '{ux}'],
    'beam.extremes.twist': ['Greatest twist, rad'],
    'beam.extremes.Mx': ['Greatest moment', '{Mx}'],
    'beam.extremes.B': ['Greatest bimoment', '{B}'],
  },
  Stability: {
    'buckling.factors.0': ['Buckling factor'],
    'signature.minima.0.factor': ['Signature’s first minimum'],
    'vibration.frequencies.0': ['Lowest frequency, Hz'],
    'large-deflection.beam.criticalFactor': ['Critical factor on the path'],
  },
  Yield: {
    'plastic.N': ['Plastic force', '{N}'],
    'plastic.Mx': ['Plastic moment', '{Mx}'],
    'plastic.My': ['Plastic moment', '{My}'],
    'plastic.T': ['Plastic torque', '{T}'],
    'pushover.limit': ['Pushover’s limit'],
  },
  Design: {
    'check.utilisation': ['Utilisation in the check'],
    'check.member.N': ['Member’s resistance', '{N}'],
    'check.member.Mx': ['Member’s resistance', '{Mx}'],
  },
};

export const NAMED_RESULTS: NamedResult[] = Object.entries(NAMED).flatMap(([group, own]) =>
  Object.entries(own).map(([path, [name, symbol]]) => {
    return { path, group, name, symbol, quantity: resultQuantity(path) ?? 'number' };
  }),
);

/** One that has no name goes by its path. */
export function namedResult({ loads = [] }: SectionDocument, given: string): NamedResult {
  const path = keysOf(given).join('.');
  const [, load, peak] = /^loads\.(\d+)\.peaks\.(.*)/.exec(path) ?? [];
  const known = NAMED_RESULTS.find((own) => own.path === (peak && loads[+load] ? `stress.envelope.${peak}` : path));
  if (known) return { ...known, path, ...(peak && { of: caseName(loads, +load) }) };
  return { path, group: 'Other', name: path.replace(/[{}]/g, ''), quantity: resultQuantity(path) ?? 'number' };
}

/** A result that is the least or the greatest of several smooth ones, such as a utilisation, lists them. */
export interface Measured {
  value: number;
  pieces?: { isGreatest: boolean; values: Map<string, number> };
}

export function extremeOf(isGreatest: boolean, entries: (readonly [string, number])[]): Measured {
  const value = entries.map((own) => own[1]).reduce((a, b) => (isGreatest ? Math.max(a, b) : Math.min(a, b)));
  return { value, pieces: { isGreatest, values: new Map(entries) } };
}

/** The command that gives a result, and the keys within what that prints. */
export function sourceOf(path: string): { command: string; keys: string[] } {
  const keys = keysOf(path);
  if (['loads', 'stress', 'thinWall'].includes(keys[0])) return { command: 'section', keys };
  return { command: keys[0], keys: keys[0] === 'large-deflection' ? keys.slice(1) : keys };
}

export function needsBeam(path: string): boolean {
  return /^(beam|buckling|vibration|large-deflection|pushover|collapse)\b/.test(path);
}

/** Runs each analysis that the results need, once. One that the document doesn't have is undefined. */
export function measure(
  doc: SectionDocument,
  paths: readonly string[],
  commands: Commands,
  context = newContext(),
  meshes?: MeshStore,
): { results: (Measured | undefined)[]; warnings: Warning[] } {
  // Every analysis hands the document's `mesh` to the solver. Only that reads the store, and a key leaves it out.
  const request = { doc: meshes ? { ...doc, mesh: { ...doc.mesh, meshes } } : doc };
  const sources = paths.map(sourceOf);
  const printed = new Map<string, { warnings: Warning[]; section?: object }>();
  for (const command of new Set(sources.map((own) => own.command))) {
    const wanted = sources.filter((own) => own.command === command).map(({ keys }) => keys);
    const analysis = commands(command);
    if (!analysis) {
      const message = `There is no result "${wanted[0].join('.')}". A result starts with its command, as in "section.J".`;
      throw new InputError('unknown-result', message, { path: 'optimise' });
    }
    if (wanted.every(([first]) => first === 'section')) {
      const solution = context.keep(solveDocument, request.doc);
      printed.set(command, { section: sectionResults(solution), warnings: sectionWarnings(solution) });
    } else {
      const casesOnly = wanted.every((keys) => keys.at(-1) === 'utilisation');
      printed.set(command, resultOf(analysis, { ...request, ...(command === 'check' && { casesOnly }) }, context));
    }
  }
  return {
    results: sources.map(({ command, keys }) => measuredIn(printed.get(command), keys)),
    warnings: [...printed.values()].flatMap(({ warnings }) => warnings),
  };
}

/** Checks so far below the greatest can't come to govern within a step. */
const MINOR = 0.3;

function measuredIn(printed: unknown, keys: string[]): Measured | undefined {
  const [path, found] = [keys.join('.'), valueAt(printed, keys)];
  const listed = (list: unknown): [string, number][] => Object.entries(list as number[]);
  // A list stands for the greatest size in it.
  if (Array.isArray(found) && found.length > 0 && found.every(Number.isFinite))
    return extremeOf(
      true,
      listed(found).map(([key, own]) => [key, Math.abs(own)]),
    );
  if (typeof found !== 'number' || !Number.isFinite(found)) return undefined;
  if (/^section\.(principal\.)?elasticModulus\.[01]$/.test(path))
    return extremeOf(false, listed(valueAt(printed, keys.with(-2, 'elasticModulusSides'))));
  if (/^(buckling\.factors|vibration\.frequencies)\.0$/.test(path))
    return extremeOf(false, listed(valueAt(printed, keys.slice(0, -1))));
  if (/^stress\.envelope\.(vonMises|shear|tresca|utilisation)\.value$/.test(path)) {
    const loads = valueAt(printed, ['loads']) as unknown[];
    return extremeOf(true, listed(loads.map((load) => valueAt(load, ['peaks', keys[2], 'value']))));
  }
  if (!/^check\.(loads\.\d+\.)?utilisation$/.test(path)) return { value: found };
  const checks = (printed as CheckAnalysis).check.loads.flatMap((load, i) =>
    keys.length > 2 && i !== Number(keys[2])
      ? []
      : load.checks.map((own) => [`${i} ${own.name}`, own.utilisation] as const),
  );
  const telling = checks
    .filter(([, own]) => own >= MINOR * found)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 40);
  return telling.length > 0 ? extremeOf(true, telling) : { value: found };
}
