import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { HISTORIES } from './histories';

test.each(HISTORIES)('$title', expectHolds);
