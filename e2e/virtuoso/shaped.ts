import type { SimilarList } from '../../src/answers/answers.ts';
import { WD } from '../../src/graph/namespaces.ts';
import type { Iri } from '../../src/graph/term.ts';

// Invented films in the shape of the two services. Films 10n to 10n+9 share a director and a troupe, and 10n is famous.

export const SHAPED = {
  'wikidata-shaped': (film: number): Iri => `${WD}Q${100_000 + film}`,
  'dbpedia-shaped': (film: number): Iri => `http://dbpedia.org/resource/Film_${film}`,
};
export type Shaped = keyof typeof SHAPED;
export const FAMILIES = 30;

/** How many of the film's nine siblings the list holds. */
export function siblingsIn(listed: Iri[], graph: Shaped, film: number): number {
  const family = Array.from({ length: 10 }, (_, i) => SHAPED[graph](film - (film % 10) + i));
  return listed.filter((iri) => family.includes(iri)).length;
}

/** The names and reasons of a list that show an id, such as P161 or dbc:Epics, in place of words. */
export const idsIn = ({ rows }: SimilarList): string[] =>
  rows
    .flatMap(({ entity, reasons }) => [
      entity.label,
      entity.kind,
      ...reasons.flatMap(({ via, node }) => [via, node.label]),
    ])
    .filter((text) => /\b[PQ] ?\d+\b|^[a-z]+:\S/i.test(text));
