import { formatCount } from '../kit/index.ts';

/** More decimals than a score has, so that the small parts still show. */
export function formatShare(share: number): string {
  if (share === 0) return '–';
  return share < 0.000005 ? '<0.00001' : share.toFixed(share < 0.001 ? 5 : 4);
}

/** By the evidence alone, whatever the user has decided of the pair. */
export const chanceOf = ({ logOdds }: { logOdds: number }): number => 1 / (1 + Math.exp(-logOdds));

export const speaksAgainst = (weight = 0): boolean => weight <= -0.005;

/** A weight of evidence, in log odds. */
export function formatEvidence(weight: number): string {
  const size = Math.abs(weight).toFixed(2);
  return Number(size) === 0 ? '–' : `${weight > 0 ? '+' : '−'}${size}`;
}

/** Halves, as in the paper's tables, stay exact. */
export function formatWeight(weight: number): string {
  if (Number.isInteger(weight * 2)) return formatCount(weight);
  return weight < 1000 ? weight.toFixed(2) : formatCount(Math.round(weight));
}
