import type { Warning } from '../problems';

export const SEPARATE_PARTS: Warning = {
  code: 'separate-parts',
  message: 'The section is separate parts: its moments assume that something makes them bend as one.',
};
