import type { Graph } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import { WIKIBASE } from '../graph/namespaces.ts';
import type { Iri } from '../graph/term.ts';

/** The IRI that holds the label of a Wikibase's property: `wd:P57` for `wdt:P57`. Any other IRI holds its own. */
export const labelHolderOf = (property: Iri): Iri =>
  property.replace(/\/prop\/(?:[a-z-]+\/)*(P\d+)$/, '/entity/$1');

/** The node that holds a property's label: the one that declares it as its claim, or else as the IRIs suggest. */
export function findLabelHolder(graph: Graph, property: number): number | undefined {
  const [declared] = graph
    .findAll([`${WIKIBASE}directClaim`])
    .flatMap((claim) => [...follow(graph.in, property, claim)]);
  return declared ?? graph.find(labelHolderOf(graph.term(property)));
}
