import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { BEAMS } from './beams';

test.each(BEAMS)('$title', expectHolds);
