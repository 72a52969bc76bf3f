import type { Facts } from '../../../facts/facts.ts';
import { FEATURE, type Dictionary } from '../extract/dictionary.ts';
import { WEIGHTS } from '../weights.ts';

/** A feature that more of a large kind have than this tells none of them apart, and would slow every search. */
const NEARLY_ALL = 0.99;

export const isCommonplace = (holders: number, size: number): boolean => holders > NEARLY_ALL * (size + 1);

/** Inverse document frequency, scaled: 1 for what at most two have, in a kind of any size, and near 0 for what all have. */
export const idf = (holders: number, size: number): number =>
  holders <= 2 ? 1 : Math.log((size + 1) / holders) / Math.log((size + 1) / 2);

/** For a neighbour's features, where the sort of thing matters more than its particulars: only what most have is lowered. */
export const cappedIdf = (holders: number, size: number): number =>
  Math.E * holders < size ? 1 : Math.min(1, Math.log((size + 1) / holders));

/** The factor on a feature that `counted` of a kind's `members` have. */
export function factorOf(
  facts: Facts,
  dictionary: Dictionary,
  feature: number,
  counted: number,
  members: number,
): number {
  const type = dictionary.typeOf(feature);
  const isLink = type === FEATURE.node || type === FEATURE.link;
  let [holders, size] = [counted, members];
  if (facts.census && type !== FEATURE.secondHop) {
    const whole = Math.max(size, facts.census.size);
    const known = isLink ? facts.census.holders.get(dictionary.lowOf(feature)) : undefined;
    if (known) [holders, size] = [Math.max(holders, known), whole];
    else if (!isLink && holders > 1 && holders < size)
      [holders, size] = [holders * (whole / size) ** WEIGHTS.spread, whole];
  }
  const isDerived = type === FEATURE.linkCount || type === FEATURE.secondHop;
  // A class or a role that all of a kind have is that kind, and sharing only the kind is no match.
  const isKind =
    holders === size && (type === FEATURE.linkCount || (type === FEATURE.node && facts.isClass(feature)));
  if (isKind || isCommonplace(holders, size)) return 0;
  if (type === FEATURE.unmatched) return 1;
  // What is only derived is no evidence against a match. An identifier that came this far is shared with another kind.
  if (holders === 1) return isDerived ? 0 : type === FEATURE.identifier ? 1 : WEIGHTS.unshared;
  if (type === FEATURE.secondHop || type === FEATURE.topic) return cappedIdf(holders, size);
  const isFact = isLink || type === FEATURE.linkCount || type === FEATURE.value || type === FEATURE.range;
  return idf(holders, size) ** (isFact ? WEIGHTS.factRarity : WEIGHTS.textRarity);
}
