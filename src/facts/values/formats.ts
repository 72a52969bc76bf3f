import type { Graph } from '../../graph/graph.ts';
import { XSD } from '../../graph/namespaces.ts';
import { localName, parseLiteral, type Literal } from '../../graph/term.ts';
import { plainName } from '../bookkeeping.ts';
import { dateOf, dateOrderOf, yearOf, type DateOrder } from './dates.ts';
import { standardIdentifierOf } from './identifiers.ts';
import { isPlaceholder } from './placeholders.ts';
import { decimalMarkOf, quantityOf } from './quantities.ts';
import { guessLanguage } from './stop-words.ts';

/** How the literals of one property are written. "1012" alone could be a year, an amount or a postcode. */
export type Format =
  | { is: 'text'; language: string }
  | { is: 'identifier' }
  | { is: 'date'; order?: DateOrder }
  | { is: 'quantity'; mark: '.' | ',' };

/** Some triples of one property that lead to literals, evenly spread. */
export interface LiteralSample {
  triples: { subject: number; property: number; literal: number }[];
  /** How many such triples there are in all, and how many different literals they have. */
  uses: number;
  distinct: number;
}

const SAMPLE = 200;
/** The share of a sample that shows a rule. The rest are taken for flaws in the data. */
const MOST = 0.8;
/** Fewer values than this show no pattern, so their being all different means nothing. */
const ENOUGH = 20;
const GUESSING_TEXTS = 12;

const IDENTIFIER_NAME =
  /(isbn|issn|gtin)\d*$|^(has)?(doi|orcid|ean|upc|sku|zip(code)?|post(al)?code|(tele)?phone(number)?|fax)$/;
/** Whole numbers from 1000 to 2100 are years, unless their property is called one of these. */
const AMOUNT_NAME =
  /price|cost|weight|height|width|length|depth|area|size|count|elevation|altitude|amount|value$/;

/** A sample for each property. Those with the same name, as `sameName` tells, are sampled together. */
export function sampleLiterals(graph: Graph, sameName: Uint32Array): Map<number, LiteralSample> {
  const { offsets, properties, nodes } = graph.in;
  const [uses, distinct, waits] = [0, 1, 2].map(() => new Uint32Array(graph.nodeCount));
  const { start, end } = graph.literals;
  for (let literal = start; literal < end; literal++) {
    for (let i = offsets[literal]; i < offsets[literal + 1]; i++) {
      uses[sameName[properties[i]]]++;
      if (i === offsets[literal] || properties[i] !== properties[i - 1]) distinct[sameName[properties[i]]]++;
    }
  }
  // Literals are sorted, so the sample is the same whatever the order of the triples.
  const samples = new Map<number, LiteralSample>();
  for (let literal = start; literal < end; literal++) {
    for (let i = offsets[literal]; i < offsets[literal + 1]; i++) {
      const name = sameName[properties[i]];
      if (waits[name]-- > 0) continue;
      waits[name] = Math.floor(uses[name] / SAMPLE);
      if (!samples.has(name)) samples.set(name, { triples: [], uses: uses[name], distinct: distinct[name] });
      samples.get(name)!.triples.push({ subject: nodes[i], property: properties[i], literal });
    }
  }
  return samples;
}

/** A datatype outside XML Schema's often names a unit, as DBpedia's `kilometre` does. */
export const unitInDatatype = ({ datatype }: Literal): string | undefined =>
  datatype && /\/(datatype|vocab\/unit|om-2)\/[^/]+$/.test(datatype) ? localName(datatype) : undefined;

/** The one thing that all agree on who say anything. */
function agreed<T>(votes: (T | undefined)[]): T | undefined {
  const given = new Set(votes.filter((vote) => vote !== undefined));
  return given.size === 1 ? [...given][0] : undefined;
}

export function formatOf(graph: Graph, { triples, uses, distinct }: LiteralSample): Format {
  const name = plainName(graph.term(triples[0].property));
  const literals = triples
    .map(({ literal }) => parseLiteral(graph.term(literal)))
    .map((literal) => ({ ...literal, text: literal.text.trim() }))
    .filter(({ text }) => !isPlaceholder(text));
  const texts = literals.map(({ text }) => text);
  const most = (test: (literal: Literal) => unknown): boolean => {
    let misses = 0;
    return (
      literals.length > 0 &&
      literals.every((one) => test(one) || ++misses <= (1 - MOST + 1e-9) * texts.length)
    );
  };
  if (IDENTIFIER_NAME.test(name) || (texts.length > 2 && most(({ text }) => standardIdentifierOf(text))))
    return { is: 'identifier' };
  if (most((literal) => isDate(literal, name))) return { is: 'date', order: agreed(texts.map(dateOrderOf)) };
  if (most(({ text }) => quantityOf(text))) {
    const numbers = texts.map(Number);
    const areDistinct = uses >= ENOUGH && distinct >= 0.95 * uses;
    const isSerial =
      areDistinct &&
      numbers.every(Number.isInteger) &&
      Math.max(...numbers) - Math.min(...numbers) < 2 * distinct;
    // Digits without a datatype that are all as long as each other, as postcodes and phone numbers are.
    const { length } = texts[texts.length >> 1];
    const isFixed =
      length >= 4 && most(({ text, datatype }) => !datatype && text.length === length && /^\d+$/.test(text));
    if ((isSerial || isFixed) && !AMOUNT_NAME.test(name)) return { is: 'identifier' };
    const untyped = literals.filter(({ datatype }) => !datatype);
    return { is: 'quantity', mark: agreed(untyped.map(({ text }) => decimalMarkOf(text))) ?? '.' };
  }
  const isCode = ({ text }: Literal): boolean =>
    /^[a-z]+:\/\/\S+$|^\S+@\S+$/i.test(text) ||
    (/\d/.test(text) && !/\p{L}{3}/u.test(text)) ||
    /^[!-~]*[\d_/][!-~]*$/.test(text) ||
    (distinct === uses && /^[a-z]+(-[a-z]+)+$/.test(text));
  if (most(isCode)) return { is: 'identifier' };
  const untagged = literals.filter(({ text, language }) => !language && /\s\S+\s\S+\s/.test(text));
  const stride = Math.ceil(untagged.length / GUESSING_TEXTS);
  return {
    is: 'text',
    language: guessLanguage(untagged.filter((_, at) => at % stride === 0).map(({ text }) => text)),
  };
}

function isDate(literal: Literal, property: string): boolean {
  const date = dateOf(literal.text);
  if (!date || unitInDatatype(literal)) return false;
  if (literal.datatype === `${XSD}gYear` || !/^-?\d{4}(.\d\d?)?$/.test(literal.text)) return true;
  // What is left could be a number: "1994", or "1994.05".
  const year = yearOf(date.start);
  return year >= 1000 && year <= 2100 && !literal.text.includes('.') && !AMOUNT_NAME.test(property);
}
