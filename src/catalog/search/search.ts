import type { Facts } from '../../facts/facts.ts';
import { localName, parseLiteral } from '../../graph/term.ts';
import { plainText } from '../../facts/values/markup.ts';
import type { Reading } from '../reading.ts';
import type { SearchHit } from '../types.ts';
import { decoded } from '../../facts/iri-names.ts';
import { fold, spellOut } from '../../facts/tokenizer.ts';
import { findByIdentifier } from './by-identifier.ts';
import { pastedIris, termsStarting } from './pasted.ts';
import { firstOfEach, isNamePart, rankNames, type Match } from './rank.ts';
import { indexWords, type WordIndex } from './word-index.ts';

const MAX_DESCRIPTION = 160;

const indexes = new WeakMap<Facts, WordIndex>();

/** Built at the first search, and again only when the facts are read anew. */
export function wordIndexOf(facts: Facts): WordIndex {
  if (!indexes.has(facts)) indexes.set(facts, indexWords(facts));
  return indexes.get(facts)!;
}

/** Takes the index that another worker, or an earlier visit, has built from the same facts. */
export const adoptWordIndex = (facts: Facts, index: WordIndex): void => void indexes.set(facts, index);

function match(reading: Reading, text: string, limit: number): Match[] {
  const { graph, names } = reading;
  const index = wordIndexOf(names.facts);
  const readings = pastedIris(text, names.prefixes);
  const [bare] = readings;
  const isAddress = /^[a-z][\w+.-]*:\/\/|^(urn:|\/)\S/i.test(bare);
  const isIriLike =
    isAddress || names.prefixes.expand(bare).length > 0 || /^<|^\S*[:/#]\S*$/.test(text.trim());
  const whole = isIriLike ? graph.findAll(readings) : [];
  const begun = isIriLike && bare ? readings.flatMap((start) => termsStarting(graph, start, limit)) : [];
  const byIri = [...whole, ...begun].filter((node) => names.facts.isEntity(node));
  // An address that the graph lacks may still end in a name that it has.
  const name = isAddress ? decoded(localName(bare)) : text;
  const spellings = isAddress && byIri.length > 0 ? [] : [...new Set([name, spellOut(name)])];
  const isWhole = ({ entity }: Match): number =>
    Number(fold(spellOut(names.node(entity).label)) === fold(spellOut(name)));
  const matches = spellings.flatMap((spelling) => rankNames(reading, index, spelling, limit));
  // "Bär" finds "Baer" before what merely begins like it.
  if (spellings.length > 1) matches.sort((x, y) => isWhole(y) - isWhole(x));
  const byCode = findByIdentifier(names.facts, bare ?? '');
  const byAddress = byIri.map((entity) => ({ entity, term: entity }));
  // A short number, such as 1984, is sooner a title than a record's id.
  const ordered =
    byCode.isGlobal || !/^\d+$/.test(bare)
      ? [byCode.matches, byAddress, matches]
      : [byAddress, matches, byCode.matches];
  return firstOfEach([
    ...whole.filter((node) => byIri.includes(node)).map((entity) => ({ entity, term: entity })),
    ...ordered.flat(),
  ]).slice(0, limit);
}

export const findNodes = (reading: Reading, text: string, limit: number): number[] =>
  match(reading, text, limit).map(({ entity }) => entity);

/** Keyword search over labels, identifiers and IRIs. Empty text finds nothing, but prepares the index. */
export function search(reading: Reading, text: string, limit: number): SearchHit[] {
  const { graph, names } = reading;
  return match(reading, text, limit).map(({ entity, term }) => {
    const ref = names.entity(entity);
    const matched = graph.isLiteral(term) ? plainText(parseLiteral(graph.term(term))).trim() : ref.label;
    const about = [
      matched === ref.label || isNamePart(names.facts, { entity, term }) ? '' : `Also “${matched}”`,
      names.description(entity),
    ]
      .filter(Boolean)
      .join(' · ');
    const description =
      about.length > MAX_DESCRIPTION ? `${about.slice(0, MAX_DESCRIPTION).trimEnd()}…` : about;
    return description ? { ...ref, description } : ref;
  });
}
