import type { Graph } from '../graph/graph.ts';
import { parseLiteral } from '../graph/term.ts';
import { quantityOf } from './quantities.ts';

/** What the literals of one property are, judged by a sample of them. */
export type Shape =
  | { is: 'text' }
  /** Equal or not, with nothing between: a phone number, a serial number, an address on the web. */
  | { is: 'code' }
  /** `place` puts a value on a scale on which most of the property's values span 1. */
  | { is: 'quantity'; place(value: number): number; isYear: boolean };

const SAMPLE = 400;
const MOST = 0.8;
/** Fewer values than this show no pattern, so their being all different means nothing. */
const ENOUGH = 20;

/** The shape of each property's literals, by its namesake: properties that share one are judged together. */
export function findShapes(graph: Graph, namesakes: Uint32Array): Map<number, Shape> {
  const { offsets, properties } = graph.in;
  const [uses, distinct, seen] = [0, 1, 2].map(() => new Uint32Array(graph.nodeCount));
  const { start, end } = graph.literals;
  for (let literal = start; literal < end; literal++) {
    for (let i = offsets[literal]; i < offsets[literal + 1]; i++) {
      uses[namesakes[properties[i]]]++;
      if (i === offsets[literal] || properties[i] !== properties[i - 1]) distinct[namesakes[properties[i]]]++;
    }
  }
  // Literals are sorted, so the sample is the same whatever the order of the triples.
  const samples = new Map<number, number[]>();
  for (let literal = start; literal < end; literal++) {
    for (let i = offsets[literal]; i < offsets[literal + 1]; i++) {
      const property = namesakes[properties[i]];
      if (seen[property] === 0) samples.set(property, []);
      if (seen[property]++ % Math.ceil(uses[property] / SAMPLE) === 0) samples.get(property)!.push(literal);
    }
  }
  return new Map(
    [...samples].map(([property, sample]) => [
      property,
      shapeOf(graph, sample, uses[property], distinct[property]),
    ]),
  );
}

function shapeOf(graph: Graph, sample: number[], uses: number, distinct: number): Shape {
  const literals = sample
    .map((node) => parseLiteral(graph.term(node)))
    .filter(({ text }) => text.trim() !== '');
  const most = (count: number): boolean => count > 0 && count >= MOST * literals.length;
  const quantities = literals.flatMap(({ text }) => quantityOf(text.trim()) ?? []);
  if (most(quantities.length)) {
    const values = quantities.map(({ value }) => value).sort((x, y) => x - y);
    const isWhole = values.every(Number.isInteger);
    const isYear = most(
      quantities.filter(
        ({ isDate, value }) => isDate || (Number.isInteger(value) && value > 1000 && value < 2200),
      ).length,
    );
    const areDistinct = uses >= ENOUGH && distinct >= 0.95 * uses;
    const isSerial = areDistinct && values[values.length - 1] - values[0] < 2 * distinct;
    // Digits without a datatype that are all as long as each other, as postcodes and phone numbers are.
    const { length } = literals[literals.length >> 1].text;
    const isFixed =
      length >= 4 &&
      most(
        literals.filter(({ text, datatype }) => !datatype && text.length === length && /^\d+$/.test(text))
          .length,
      );
    if (isYear || !isWhole || !(isSerial || isFixed))
      return { is: 'quantity', place: scaleOf(values, isYear), isYear };
    return { is: 'code' };
  }
  const isCode = (text: string): boolean =>
    /^[a-z]+:\/\/\S+$|^\S+@\S+$/i.test(text) ||
    (/\d/.test(text) && !/\p{L}{3}/u.test(text)) ||
    /^\S*[\d_/]\S*$/.test(text) ||
    (distinct === uses && /^[a-z]+(-[a-z]+)+$/.test(text));
  return { is: most(literals.filter(({ text }) => isCode(text)).length) ? 'code' : 'text' };
}

/** Values that differ by factors, as populations do, go by their logarithms. Outliers do not stretch the scale. */
function scaleOf(sorted: number[], isYear: boolean): (value: number) => number {
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const [low, high] = at(0.05) < at(0.95) ? [at(0.05), at(0.95)] : [at(0), at(1)];
  const least = low > 0 ? low : (sorted.find((value) => value > 0) ?? high);
  const bend =
    !isYear && low >= 0 && high > 10 * least ? (value: number): number => Math.asinh(value / least) : Number;
  const span = bend(high) - bend(low) || 1;
  return (value) => (bend(value) - bend(low)) / span;
}
