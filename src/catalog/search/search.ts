import type { Graph } from '../../graph/graph.ts';
import { isAlternativeLabel } from '../../facts/bookkeeping.ts';
import { localName, parseLiteral } from '../../graph/term.ts';
import type { Reading } from '../reading.ts';
import type { SearchHit } from '../types.ts';
import { decoded } from '../words.ts';
import { pastedIris, termsStarting } from './pasted.ts';
import { firstOfEach, rankNames, type Match } from './rank.ts';
import { indexWords, type WordIndex } from './word-index.ts';

const MAX_DESCRIPTION = 160;

const indexes = new WeakMap<Graph, { key: string; index: WordIndex }>();

/** Built at the first search, and again only when the user corrects the label role. */
function indexOf({ graph, roles, names }: Reading): WordIndex {
  const key = roles.label.join(' ');
  const kept = indexes.get(graph);
  if (kept?.key === key) return kept.index;
  const alternatives = [...graph.propertyCounts().keys()].filter((property) =>
    isAlternativeLabel(graph.term(property)),
  );
  const index = indexWords(graph, [...names.facts.labels, ...alternatives]);
  indexes.set(graph, { key, index });
  return index;
}

function match(reading: Reading, text: string, limit: number): Match[] {
  const { graph, names } = reading;
  const index = indexOf(reading);
  const readings = pastedIris(text, names.prefixes);
  const [bare] = readings;
  const isAddress = /^[a-z][\w+.-]*:\/\/|^(urn:|\/)\S/i.test(bare);
  const isIriLike =
    isAddress || names.prefixes.expand(bare).length > 0 || /^<|^\S*[:/#]\S*$/.test(text.trim());
  const whole = isIriLike ? graph.findAll(readings) : [];
  const begun = isIriLike && bare ? readings.flatMap((start) => termsStarting(graph, start, limit)) : [];
  const byIri = [...whole, ...begun].filter((node) => names.facts.isEntity(node));
  // An address that the graph lacks may still end in a name that it has.
  const byName =
    isAddress && byIri.length > 0
      ? []
      : rankNames(reading, index, isAddress ? decoded(localName(bare)) : text, limit);
  return firstOfEach([...byIri.map((entity) => ({ entity, term: entity })), ...byName]).slice(0, limit);
}

export const findNodes = (reading: Reading, text: string, limit: number): number[] =>
  match(reading, text, limit).map(({ entity }) => entity);

/** Keyword search over labels and IRIs. Empty text finds nothing, but prepares the index. */
export function search(reading: Reading, text: string, limit: number): SearchHit[] {
  const { graph, names } = reading;
  return match(reading, text, limit).map(({ entity, term }) => {
    const ref = names.entity(entity);
    const matched = graph.isLiteral(term) ? parseLiteral(graph.term(term)).text.trim() : ref.label;
    const about = [matched === ref.label ? '' : `Also “${matched}”`, names.description(entity)]
      .filter(Boolean)
      .join(' · ');
    const description =
      about.length > MAX_DESCRIPTION ? `${about.slice(0, MAX_DESCRIPTION).trimEnd()}…` : about;
    return description ? { ...ref, description } : ref;
  });
}
