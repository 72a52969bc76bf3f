import { formatCount } from '../kit/index.ts';

/** More decimals than a score has, so that the small parts still show. */
export function formatShare(share: number): string {
  if (share === 0) return '–';
  return share < 0.000005 ? '<0.00001' : share.toFixed(share < 0.001 ? 5 : 4);
}

/** Halves, as in the paper's tables, stay exact. */
export function formatWeight(weight: number): string {
  if (Number.isInteger(weight * 2)) return formatCount(weight);
  return weight < 1000 ? weight.toFixed(2) : formatCount(Math.round(weight));
}
