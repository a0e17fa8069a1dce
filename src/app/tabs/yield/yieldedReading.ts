import type { Reading } from '../../../formats/display/reading';

export function yieldedReading(share: number): Reading {
  return {
    id: 'yielded',
    name: 'Area yielded, %',
    quantity: 'number',
    value: 100 * share,
    digits: 3,
    about: {
      meaning: 'The share of the area that has flowed at any time so far.',
      formula: '100 × the area with plastic strain / {area}',
      use: 'Material without tension counts where it has crushed, and not where it has cracked.',
    },
  };
}
