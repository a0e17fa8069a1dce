import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { BUCKLING, LARGE_DEFLECTION, VIBRATION } from './stability';

test.each([...BUCKLING, ...VIBRATION, ...LARGE_DEFLECTION])('$title', expectHolds);
