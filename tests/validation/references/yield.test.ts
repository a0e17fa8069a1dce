import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { YIELD } from './yield';

test.each(YIELD)('$title', expectHolds);
