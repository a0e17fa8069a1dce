import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { MEMBERS } from './members';

test.each(MEMBERS)('$title', expectHolds);
