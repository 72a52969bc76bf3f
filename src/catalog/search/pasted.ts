import type { Graph } from '../../graph/graph.ts';
import type { Iri } from '../../graph/term.ts';
import type { Prefixes } from '../prefixes.ts';
import { decoded } from '../../facts/iri-names.ts';

/** The address of a page about a thing, and the start of that thing's IRI. */
const PAGES: [RegExp, Iri][] = [
  [/^https?:\/\/(www\.)?wikidata\.org\/wiki\/(Property:)?/, 'http://www.wikidata.org/entity/'],
  [/^https?:\/\/(dbpedia\.org\/page|en\.wikipedia\.org\/wiki)\//, 'http://dbpedia.org/resource/'],
];

/** The IRIs that pasted text may stand for, the most literal reading first. */
export function pastedIris(text: string, prefixes: Prefixes): Iri[] {
  const bare = /^<(.*)>\s*[.,;]?$/.exec(text.trim())?.[1] ?? text.trim();
  const readings = [
    bare,
    ...prefixes.expand(bare),
    // A local file's relative IRIs are resolved against its name.
    bare.replace(/^\/(?=.)/, 'file:///'),
    ...PAGES.map(([page, start]) => bare.replace(page, start)),
    bare.replace(/^https?:/, (scheme) => (scheme === 'http:' ? 'https:' : 'http:')),
    bare.endsWith('/') ? bare.slice(0, -1) : `${bare}/`,
  ];
  const encoded = (iri: Iri): Iri => iri.replace(/[^\x21-\x7e\p{Cs}]/gu, encodeURIComponent);
  return [...new Set(readings.flatMap((iri) => [iri, decoded(iri), encoded(iri)]))];
}

/** The first terms that begin with the text. */
export function termsStarting(graph: Graph, start: string, limit: number): number[] {
  const first = graph.seek(start);
  const end = Math.min(graph.seek(`${start}\u{10ffff}`), first + limit);
  return Array.from({ length: end - first }, (_, place) => first + place);
}
