import { formatNumber } from '../../formats/display/figures';

/** Grouped as results are, since much of the world reads 5,292 as a decimal. */
export function formatCount(count: number): string {
  return formatNumber(count, 0, String(count).length);
}
