import { greatestOf, isConcreteCode, type Design } from '../../codes/design';
import { withCriticalForces } from '../../codes/steel/beamLengths';
import { lengthsOn, type Member, type WallBuckling } from '../../codes/steel/member';
import { forcesOn, onAxes, steelSection, type SteelSection } from '../../codes/steel/steelSection';
import { CODES, Judge, withinCode } from '../../codes/verdict';
import { checkPrismatic } from '../../engine/beam/axis/beamProblem';
import { drawingStations, resultantsAt } from '../../engine/beam/results/diagrams';
import { lastOf } from '../../engine/drain';
import { brief, type Warning } from '../../engine/problems';
import { sectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import type { Actions } from '../../engine/section/results/stresses';
import { solvePasses, type SectionSolution } from '../../engine/section/solveSection';
import { eigenWarnings } from '../../engine/stability/beamEigen';
import { bucklingPasses } from '../../engine/stability/buckling';
import { modeShapes } from '../../engine/stability/modeShapes';
import { wallBuckling } from '../../engine/stability/wallBuckling';
import { resultantsOf } from '../../engine/stress/loadCase';
import { stationLoad } from '../edit/beam/stationLoad';
import { toBeamModel } from '../model/toBeamModel';
import { toModel } from '../model/toModel';
import type { SectionDocument } from '../schema';
import { codeUnits } from '../units/units';
import { caseName, type Analysis, type Context, type Request } from './analysis';
import { beamSolverOf } from './beam';
import { concreteVerdict } from './concreteCheck';
import { springsAllAlong } from './signature';
import {
  CAPACITIES,
  codeOf,
  governingOf,
  noVerdict,
  outsideCode,
  reasonWarnings,
  WORKED_CASES,
  type CapacityName,
  type CheckAnalysis,
  type CheckAnswer,
  type Three,
} from './verdict';

export type { CheckAnalysis };

/** Throws where the section is outside every steel code. */
export function memberOf(
  doc: SectionDocument,
  solution: SectionSolution,
  walls: (section: SteelSection) => WallBuckling,
): Member {
  const design: Design = doc.design ?? {};
  const section = steelSection(solution, design, codeUnits(doc.units));
  return {
    section,
    design,
    lengths: lengthsOn(section, design.lengths),
    momentFactor: design.momentFactor ?? 1,
    wallBuckling: walls(section),
  };
}

/** Sheeting takes whatever would bend a restrained section sideways. */
export function actionsOf({ loads = [], design }: SectionDocument, solution: SectionSolution): Actions[] {
  return loads.map((load) => ({ ...resultantsOf(solution, load), ...(design?.restrained && { My: 0, Vx: 0 }) }));
}

const wallLoadsOf = (): Map<string, ReturnType<WallBuckling>> => new Map();

function ownWallBuckling(
  doc: SectionDocument,
  solution: SectionSolution,
  { keep }: Context,
  { angle }: SteelSection,
): WallBuckling {
  const held = doc.design?.criticalLoads === 'beam' && doc.beam?.springs && doc.beam;
  let springs: readonly Float64Array[] | undefined;
  return ({ N, M }) => {
    const [Mx, free] = onAxes(-angle, [M[0], -M[1]]);
    const { xx, xy, yy } = solution.area.drawing.moments;
    // On the drawing's axes, the moments that give just the plane of stress that the check assumes.
    const actions = doc.design?.restrained
      ? { N, Mx: Mx - (free * xy) / xx, My: free - (Mx * xy) / yy }
      : { N, Mx, My: free };
    const [known, key] = [keep(wallLoadsOf, doc), JSON.stringify([actions, held])];
    if (!known.has(key)) {
      const section = keep(beamSolverOf, doc).section();
      springs ??= held ? springsAllAlong(doc, section) : [];
      const { local, distortional } = wallBuckling(section, actions, springs);
      known.set(key, { local: local?.factor ?? null, distortional: distortional?.factor ?? null });
    }
    return known.get(key) as ReturnType<WallBuckling>;
  };
}

/** The member with the beam's own critical loads, and the actions at each of the beam's stations. */
function underBeam(
  doc: SectionDocument,
  member: Member,
  { keep }: Context,
  warnings: Warning[],
): { member: Member; stations: [number, Actions][] } {
  const beam = toBeamModel(doc);
  checkPrismatic(
    beam,
    "A check with the beam's own critical loads",
    'Type the lengths, and check the governing station.',
  );
  const pass = lastOf(bucklingPasses(keep(beamSolverOf, doc), beam));
  const { statics, values, section } = pass;
  const results = sectionResults(section.solution);
  const stations = resultantsAt(statics, drawingStations(statics, 2, 40)).map((own): [number, Actions] => [
    own.z,
    stationLoad(own, results),
  ]);
  warnings.push(...eigenWarnings(pass).filter(({ code }) => code === 'not-converged'));
  if (values.length === 0) return { member: { ...member, lengths: { flexural: [undefined, undefined] } }, stations };
  const global = modeShapes(pass, values).find(({ motion }) => motion !== 'local')?.value;
  const factor = global ?? values[values.length - 1];
  if (global === undefined) {
    const message = `The beam's lowest modes are all local, so its own critical factor is taken as ${brief(factor, 3)}, which it exceeds. Typed lengths may give more.`;
    warnings.push({ code: 'local-first', message });
  }
  const forces = stations.map(([, actions]) => forcesOn(member.section, actions));
  const largest = (values: number[]): number => factor * values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const [N, ...M] = [
    largest(forces.map((own) => Math.min(0, own.N))),
    ...[0, 1].map((k) => largest(forces.map((own) => own.M[k]))),
  ];
  return { member: withCriticalForces(member, { N, M: [M[0], M[1]] }), stations };
}

interface CheckRequest extends Request {
  /** Leaves out the resistances to each action alone. */
  casesOnly?: boolean;
}

function* answersOn(
  { doc, casesOnly }: CheckRequest,
  solution: SectionSolution,
  context: Context,
): Generator<CheckAnswer, void> {
  const { routeFor } = CODES[codeOf(doc)];
  const warnings = sectionWarnings(solution).filter(
    (own) => own.code === 'not-converged' || solution.geometry.warnings.includes(own),
  );
  if (doc.beam?.profile?.length || doc.beam?.radius) {
    const message =
      'The beam varies or curves. This checks the drawn section, and its buckling as that of a straight member.';
    warnings.push({ code: 'drawn-section', message });
  }
  const none = noVerdict(doc, warnings, solution.final);
  const cases = actionsOf(doc, solution).map((actions, i) => ({ name: caseName(doc.loads ?? [], i), actions }));
  const fromBeam = doc.design?.criticalLoads === 'beam';
  const found = withinCode(() => {
    const typed = memberOf(doc, solution, (section) => ownWallBuckling(doc, solution, context, section));
    // The section's own critical loads take too long to follow a drag.
    if (!solution.final && (fromBeam || routeFor(typed).isGeneral)) return null;
    const { member, stations } = fromBeam ? underBeam(doc, typed, context, warnings) : { member: typed, stations: [] };
    const judge = new Judge(member, routeFor(member));
    const usages = stations.map(([, actions]) => greatestOf(judge.checksOf(actions)));
    const worst = stations[usages.indexOf(Math.max(...usages))];
    if (worst) cases.push({ name: `The beam at ${brief(worst[0], 4)} ${doc.units.length}`, actions: worst[1] });
    return { judge, member };
  });
  if ('reason' in found)
    return yield outsideCode(
      none,
      cases.map(({ name }) => name),
      found.reason,
    );
  if (!found.value) return;

  const { judge, member } = found.value;
  const { name: route, isGeneral, effectiveArea = null } = judge.route;
  const { flexural, torsion, lateral } = member.lengths;
  const braced = Object.entries({
    'about one axis or both': flexural.includes(undefined),
    'in torsion': !torsion && !fromBeam,
    'laterally and torsionally': !lateral,
  }).flatMap(([way, is]) => (is ? way : []));
  const notChecked = [
    ...(braced.length > 0 ? [`Buckling of the member ${braced.join(', ')}: with no length it is taken as braced`] : []),
    ...(member.design.restrained ? ['The restraint, which takes each case’s sideways moment and shear'] : []),
    ...judge.route.notChecked,
    'Deflection and vibration',
  ];
  const loads = cases.map(({ name, actions }, i) => judge.caseOf(name, actions, { showsWorking: i < WORKED_CASES }));
  const governing = governingOf(loads);
  if (governing && governing >= WORKED_CASES)
    loads[governing] = judge.caseOf(cases[governing].name, cases[governing].actions);
  const verdict = {
    ...none,
    route,
    isGeneral,
    loads,
    governing,
    notChecked,
    plates: judge.plates,
    effective: { area: effectiveArea },
    utilisation: loads[governing ?? 0]?.utilisation ?? null,
    leavesOut: `${notChecked.join('. ')}.`,
  };

  let capacities: CheckAnswer['capacities'] = {};
  const withReasons = (): Warning[] => [...reasonWarnings([...loads, ...Object.values(capacities)]), ...warnings];
  const entries = casesOnly ? [] : Object.entries(CAPACITIES);
  for (const [i, [name, [action, sign, scope]]] of entries.entries()) {
    if (isGeneral)
      yield { ...verdict, capacities, warnings: withReasons(), final: false, progress: (i + 2) / (entries.length + 2) };
    capacities = { ...capacities, [name]: judge.capacityOf(name, action, sign, scope) };
  }
  yield { ...verdict, capacities, warnings: withReasons(), progress: solution.final ? 1 : 0.5 };
}

/** The verdict of a design code on the section, its lengths and its load cases. */
export const check: Analysis<CheckRequest, CheckAnswer, CheckAnswer, CheckAnalysis> = {
  *passes(request, context) {
    const { doc, casesOnly } = request;
    const code = codeOf(doc);
    if (isConcreteCode(code)) return yield concreteVerdict(doc, code, casesOnly);
    const solved = context.keep(lastSolution, doc);
    for (const solution of solved.final ? [solved.final] : solvePasses(toModel(doc), doc.mesh)) {
      if (solution.final) solved.final = solution;
      yield* answersOn(request, solution, context);
    }
  },
  answer: (state) => state,
  command: {
    summary: "a design code's verdict on the member, with its resistances",
    result({ units, warnings, leavesOut, capacities: own, doc, isGeneral, final, progress, surface, ...verdict }) {
      const three = (of: 'value' | 'class', ...names: CapacityName[]): Three => {
        const [N, Mx, My] = names.map((name) => own[name]?.[of] ?? null);
        return { N, Mx, My };
      };
      const { N, ...reversed } = three('value', 'column', 'beamNegativeMx', 'beamNegativeMy');
      const resistance = {
        ...three('value', 'compression', 'positiveMx', 'positiveMy'),
        Vx: own.Vx?.value ?? null,
        Vy: own.Vy?.value ?? null,
        reversed: three('value', 'tension', 'negativeMx', 'negativeMy'),
      };
      const member = { ...three('value', 'column', 'beamPositiveMx', 'beamPositiveMy'), reversed };
      return {
        units,
        warnings,
        leavesOut,
        check: { ...verdict, class: three('class', 'compression', 'positiveMx', 'positiveMy'), resistance, member },
      };
    },
  },
};

function lastSolution(): { final?: SectionSolution } {
  return {};
}
