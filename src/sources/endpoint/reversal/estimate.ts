import type { Policy } from '../policy.ts';
import { unknownCost, type WeightedLink } from './weighted-links.ts';
import type { Target } from './target.ts';

/**
 * The estimated score by which the endpoint orders candidates. It chooses whom to fetch; only the measure gives scores.
 *
 * As a `bound` (radius 1 only) no score exceeds it. Then gains round up, and a link that the query does not name costs
 * the least that it can. All numbers are whole, so that equal fractions tie on the server as they do here.
 */
export class Estimate {
  /** The cost of a candidate's link that is none of the weighted links. */
  readonly defaultCost: number;
  private readonly scale: number;
  private readonly total: number;

  constructor(
    private readonly target: Target,
    { settings }: Policy,
    step: number,
    kind: 'likely' | 'bound',
  ) {
    this.scale = settings.rarity || target.k > 1 ? 100 : 1;
    this.total = Math.floor(target.total * this.scale);
    // The endpoint knows neither such a link's rarity nor whether its property will turn out to be ignored.
    const isUnsure = settings.rarity || settings.ignoreDefaults;
    this.defaultCost = kind === 'bound' && isUnsure ? 0 : Math.round(unknownCost(target, step) * this.scale);
  }

  /** The gain by the entity's own links, the gain by others, and the cost. */
  columns({ gain, cost, by }: WeightedLink): [own: number, other: number, cost: number] {
    const whole = Math.ceil(gain * this.scale);
    const isOwn = by !== undefined || this.target.k === 1;
    return [isOwn ? whole : 0, isOwn ? 0 : whole, Math.round(cost * this.scale)];
  }

  unscaled(amount: number): number {
    return amount / this.scale;
  }

  /** Other links mostly lead to the same features as the entity's own, so they fill only a part of what is left. */
  gainText(own: string, other: string): string {
    if (this.target.k === 1) return own;
    const full = `${Math.max(1, Math.round(this.target.fullGain * this.scale))}e0`;
    // This is min(1, other / full). With IF, Virtuoso's compiler fails.
    const share = `(${other} + ${full} - ABS(${other} - ${full})) / (2 * ${full})`;
    return `(${own} + (${full} - ${own}) * ${share})`;
  }

  valueText(gain: string, cost: string): string {
    return `((2e0 * ${gain}) / (${2 * this.total} + ${this.target.flat ? '' : `${gain} + `}2 * ${cost}))`;
  }

  /** The value of a candidate that has these links of the entity's, and nothing else. */
  atBest(links: readonly WeightedLink[]): number {
    const gain = links.reduce((sum, link) => sum + this.columns(link)[0], 0);
    return this.value(gain, 0);
  }

  value(gain: number, cost: number): number {
    return (2 * gain) / (2 * this.total + (this.target.flat ? 0 : gain) + 2 * cost);
  }
}
