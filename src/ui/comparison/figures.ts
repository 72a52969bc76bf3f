import { formatCount } from '../kit/index.ts';

/** One decimal more than a score has, so that the small parts still show. */
export function formatShare(share: number): string {
  if (share === 0) return '–';
  return share < 0.00005 ? '<0.0001' : share.toFixed(4);
}

/** Halves, as in the paper's tables, stay exact. */
export function formatWeight(weight: number): string {
  if (Number.isInteger(weight * 2)) return formatCount(weight);
  return weight < 1000 ? weight.toFixed(2) : formatCount(Math.round(weight));
}
