import { test } from 'vitest';
import { expectHolds } from '../expectHolds';
import { OPTIMISE } from './optimise';

test.each(OPTIMISE)('$title', expectHolds);
