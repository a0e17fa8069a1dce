import {
  answerOf,
  reply,
  withRigidBonds,
  type Analysis,
  type Context,
  type Findings,
  type Request,
} from '../../document/analyses/analysis';
import { beam } from '../../document/analyses/beam';
import { check } from '../../document/analyses/check';
import { envelope } from '../../document/analyses/envelope';
import { collapse } from '../../document/analyses/collapse';
import { gallery } from '../../document/analyses/gallery';
import { largeDeflection } from '../../document/analyses/largeDeflection';
import { lightest } from '../../document/analyses/lightest';
import { buckling, vibration } from '../../document/analyses/modes';
import { interaction, plastic } from '../../document/analyses/plastic';
import { pushover } from '../../document/analyses/pushover';
import { bending, response, torsion } from '../../document/analyses/response';
import { section } from '../../document/analyses/section';
import { signature } from '../../document/analyses/signature';
import { stress } from '../../document/analyses/stressView';
import { convergence } from '../../document/analyses/studies';
import { thinWall } from '../../document/analyses/thinWall';
import { optimiser } from '../../document/optimise/optimise';
import type { Commands } from '../../document/optimise/results';
import { sweeper } from '../../document/optimise/sweep';
import type { SectionDocument } from '../../document/schema';
import type { Warning } from '../../engine/problems';
import type { Format } from '../display/format';
import type { Reading } from '../display/reading';
import { BEAM } from './beam';
import { blocksOf, type Block, type Presentation } from './blocks';
import { COLLAPSE } from './collapse';
import { CHECK } from './check';
import { ENVELOPE } from './envelope';
import { BENDING, HISTORY, TORSION } from './history';
import { BUCKLING, VIBRATION } from './modes';
import { OPTIMISE } from './optimise';
import { LARGE_DEFLECTION } from './path';
import { INTERACTION, PLASTIC } from './plastic';
import { PUSHOVER } from './pushover';
import { SECTION } from './section';
import { SIGNATURE } from './signature';

function shownAs<Asked, State, Answer, Result>(
  analysis: Analysis<Asked, State, Answer, Result>,
  shown: Presentation<Answer>,
): Analysis<Asked, State, Answer, Result> & { shown: Presentation<Answer> } {
  return { ...analysis, shown };
}

/** For those that run other analyses. */
function commandNamed(name: string): ReturnType<Commands> {
  const own = name !== 'optimise' && Object.hasOwn(SHOWN, name) ? SHOWN[name as ChapterName] : undefined;
  return own?.command && own;
}

/** Every analysis, by the name of its job and its command. One that is shown can be a chapter of the report and the CSV. */
export const ANALYSES = {
  section: shownAs(section, SECTION),
  beam: shownAs(beam, BEAM),
  envelope: shownAs(envelope, ENVELOPE),
  signature: shownAs(signature, SIGNATURE),
  buckling: shownAs(buckling, BUCKLING),
  vibration: shownAs(vibration, VIBRATION),
  'large-deflection': shownAs(withRigidBonds(largeDeflection), LARGE_DEFLECTION),
  plastic: shownAs(withRigidBonds(plastic), PLASTIC),
  interaction: shownAs(withRigidBonds(interaction), INTERACTION),
  torsion: shownAs(torsion, TORSION),
  bending: shownAs(bending, BENDING),
  response: shownAs(response, HISTORY),
  pushover: shownAs(withRigidBonds(pushover), PUSHOVER),
  collapse: shownAs(withRigidBonds(collapse), COLLAPSE),
  check: shownAs(withRigidBonds(check), CHECK),
  optimise: shownAs(optimiser(commandNamed), OPTIMISE),
  lightest,
  stress,
  thinWall,
  gallery,
  convergence,
  sweep: sweeper(commandNamed),
};

export type AnalysisName = keyof typeof ANALYSES;

export type RequestOf<Name extends AnalysisName> = Parameters<(typeof ANALYSES)[Name]['passes']>[0];

export type AnswerOf<Name extends AnalysisName> = ReturnType<(typeof ANALYSES)[Name]['answer']>;

/** Those that an export can add to the section's own results. */
export type ChapterName = Exclude<
  { [Name in AnalysisName]: (typeof ANALYSES)[Name] extends { shown: unknown } ? Name : never }[AnalysisName],
  'section'
>;

type Shown = Analysis<Request, unknown, Partial<Findings>, Pick<Findings, 'warnings'>> & {
  shown: Presentation<Partial<Findings>>;
};

export const SHOWN = Object.fromEntries(Object.entries<object>(ANALYSES).filter(([, own]) => 'shown' in own)) as Record<
  ChapterName | 'section',
  Shown
>;
export const CHAPTER_NAMES = Object.keys(SHOWN).filter((name) => name !== 'section') as ChapterName[];

/** All that is shown of one analysis. */
export interface Chapter extends Pick<Presentation<never>, 'title' | 'isOfBeam'> {
  lead: Reading[];
  blocks: Block[];
  warnings: Warning[];
  leavesOut?: string;
}

export function chapterOf(
  name: keyof typeof SHOWN,
  request: Request,
  format: Format,
  inFull = false,
  context?: Context,
): Chapter {
  const [{ shown }, answer] = [SHOWN[name], answerOf(SHOWN[name], request, context)];
  const [{ title, isOfBeam }, { warnings = [], leavesOut }] = [shown, answer];
  return {
    title,
    isOfBeam,
    lead: shown.lead(answer, format),
    blocks: blocksOf(shown, answer, format, inFull),
    warnings,
    leavesOut,
  };
}

/** An analysis that an export is to hold, with any options of its request. */
export interface Wanted {
  name: ChapterName;
  options?: object;
}

/** One that doesn't apply to the document says why, and spoils no other. */
export function chapterFor(
  doc: SectionDocument,
  { name, options }: Wanted,
  format: Format,
  context: Context,
  inFull = false,
): Chapter {
  const made = reply(() => chapterOf(name, { ...options, doc }, format, inFull, context));
  if ('value' in made) return made.value;
  const warnings = [{ code: 'not-analysed', message: `It was not worked out. ${made.problem.message}` }];
  return { title: SHOWN[name].shown.title, lead: [], blocks: [], warnings };
}
