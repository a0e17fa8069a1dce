import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { COMPOSITES } from './composites';
import { SECTIONS } from './sections';
import { STEEL_SIZES } from './steelSizes';
import { THIN_WALLS } from './thinWalls';

test.each([...SECTIONS, ...THIN_WALLS, ...COMPOSITES, ...STEEL_SIZES])('$title', expectHolds);
