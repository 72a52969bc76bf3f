import type { Facts } from '../../../facts/facts.ts';
import { YEAR, type Interval } from '../../../facts/values/dates.ts';
import type { Identifier } from '../../../facts/values/identifiers.ts';
import type { Quantity } from '../../../facts/values/quantities.ts';
import { degree } from '../../../graph/links.ts';
import { WEIGHTS } from '../weights.ts';
import { FEATURE, type Dictionary } from './dictionary.ts';
import { mix, type Paths } from './paths.ts';
import { Scales } from './scales.ts';
import type { Sink, FeatureSource } from './sink.ts';

/** The ranges of a number are a third of its property's spread wide, then a quarter of that, and so on. */
const RANGES_IN_SPREAD = [3, 12, 48];
/** Outliers beyond this many spreads share the last range. */
const FARTHEST = 1e6;

const NUMBER = new Float64Array(1);
const NUMBER_BITS = new Int32Array(NUMBER.buffer);

function hashOf(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** Turns quantities, dates and identifiers into features. */
export class ValueFeatures {
  private readonly scales: Scales;

  constructor(
    private readonly facts: Facts,
    private readonly dictionary: Dictionary,
    private readonly paths: Paths,
  ) {
    this.scales = new Scales(facts);
  }

  /** Only amounts of one dimension share features: 12 pounds are not near 12 dollars. */
  addQuantity({ amount, dimension }: Quantity, weight: number, source: FeatureSource, sink: Sink): void {
    const key = hashOf(dimension, this.paths.keyOf(source.path));
    this.addExact(key, amount, weight * WEIGHTS.number, source, sink);
    this.addRanges(key, this.scales.of(source.link!.property, dimension)(amount), weight, source, sink);
  }

  /** A year is not equal to one of its days, but is near it. */
  addDate({ start, end, unsettled = 0 }: Interval, weight: number, source: FeatureSource, sink: Sink): void {
    const key = hashOf('date', this.paths.keyOf(source.path));
    const length = Math.round(Math.log2(end - start) * 4);
    this.addExact(mix(mix(key, length), unsettled), start, weight * WEIGHTS.number, source, sink);
    this.addRanges(
      key,
      this.scales.of(source.link!.property, 'date')((start + end) / 2 / YEAR),
      weight,
      source,
      sink,
    );
  }

  /** One that nothing else in the graph has gives no feature, since it is no evidence against a match. */
  addIdentifier({ plain, isGlobal }: Identifier, weight: number, source: FeatureSource, sink: Sink): void {
    const { graph, identifiers, sameName } = this.facts;
    const { offsets, properties } = graph.in;
    const property = sameName[source.link!.property];
    let holders = 0;
    for (const node of identifiers.get(plain) ?? [source.link!.node])
      for (let i = offsets[node]; i < offsets[node + 1] && holders < 2; i++)
        if (isGlobal || sameName[properties[i]] === property) holders++;
    // A connector may have several owners, who then share its identifier.
    if (holders < 2 && !(source.link!.before && degree(graph.in, source.link!.before.node) > 1)) return;
    const [high, low] = [hashOf(plain, isGlobal ? 0 : property + 1) >>> 4, hashOf(plain, -1)];
    sink.feature(this.dictionary.number(FEATURE.identifier, high, low), weight * WEIGHTS.identifier, source);
  }

  private addExact(key: number, number: number, weight: number, source: FeatureSource, sink: Sink): void {
    NUMBER[0] = number;
    const high = mix(key, NUMBER_BITS[0]) >>> 4;
    sink.feature(
      this.dictionary.number(FEATURE.value, high, NUMBER_BITS[1] ^ mix(NUMBER_BITS[0], key)),
      weight,
      source,
    );
  }

  /** A value lies between two marks on each scale and is shared out between them, so that no edge parts close ones. */
  private addRanges(key: number, place: number, weight: number, source: FeatureSource, sink: Sink): void {
    const { dictionary } = this;
    const placed = Math.max(-FARTHEST, Math.min(FARTHEST, place));
    const each = weight * WEIGHTS.range;
    for (let scale = 0; scale < RANGES_IN_SPREAD.length; scale++) {
      const mark = Math.floor(placed * RANGES_IN_SPREAD[scale]);
      const beyond = placed * RANGES_IN_SPREAD[scale] - mark;
      const low = 4 * mark + scale;
      sink.feature(dictionary.number(FEATURE.range, key >>> 4, low), each * Math.sqrt(1 - beyond), source);
      if (beyond > 0)
        sink.feature(dictionary.number(FEATURE.range, key >>> 4, low + 4), each * Math.sqrt(beyond), source);
    }
  }
}
