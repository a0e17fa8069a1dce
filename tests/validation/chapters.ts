import { caseReference, casesOf } from './caseFiles';
import type { Reference } from './reference';
import { BEAMS } from './references/beams';
import { COLLAPSE, SLOW_COLLAPSE } from './references/collapse';
import { COMPOSITES } from './references/composites';
import { CONCRETE } from './references/concrete';
import { DESIGN } from './references/design';
import { HISTORIES } from './references/histories';
import { MEMBERS, SLOW_MEMBERS } from './references/members';
import { OPTIMISE } from './references/optimise';
import { SECTIONS } from './references/sections';
import { BUCKLING, LARGE_DEFLECTION, VIBRATION } from './references/stability';
import { STEEL_SIZES } from './references/steelSizes';
import { THIN_WALLS } from './references/thinWalls';
import { YIELD } from './references/yield';

const cases = (...kinds: string[]) => kinds.flatMap(casesOf).map(caseReference);

/** The page's tables, by their headings. Tests beside the references run them, and tests/cli/cases.test.ts the cases. */
export const CHAPTERS: Record<string, Reference[]> = {
  'Section constants': [...SECTIONS, ...cases('section', 'walls')],
  'Awkward geometry': cases('awkward'),
  'Steel sizes': STEEL_SIZES,
  Stresses: cases('stress'),
  'Thin walls': [...THIN_WALLS, ...cases('thin-wall')],
  Composites: COMPOSITES,
  Beams: [...cases('beam'), ...BEAMS],
  'Varying members and moving loads': [...cases('members'), ...MEMBERS, ...SLOW_MEMBERS],
  Buckling: [...cases('buckling'), ...BUCKLING],
  Vibration: [...cases('vibration'), ...VIBRATION],
  'Large deflection': [...cases('large-deflection'), ...LARGE_DEFLECTION],
  Yield: [...cases('plastic'), ...YIELD],
  Collapse: [...cases('collapse'), ...COLLAPSE, ...SLOW_COLLAPSE],
  Histories: [...cases('response', 'bonds'), ...HISTORIES],
  'Design checks': [...cases('steel'), ...DESIGN],
  'The optimiser': [...cases('optimise'), ...OPTIMISE],
  Concrete: [...cases('concrete'), ...CONCRETE],
};

export const REFERENCES = Object.values(CHAPTERS).flat();
