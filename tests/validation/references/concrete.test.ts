import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { CONCRETE } from './concrete';

test.each(CONCRETE)('$title', expectHolds);
