import type { Graph } from '../../graph/graph.ts';
import { OWL_SAME_AS } from '../../facts/roles.ts';
import { isIri, type Term } from '../../graph/term.ts';
import type { Reading } from '../reading.ts';
import { followAll } from '../../facts/facts.ts';
import type { EntityPage } from '../types.ts';
import { linkGroups } from './link-groups.ts';
import { typedPage } from './page-types.ts';
import { imageOf, webPagesOf } from './web.ts';

const MAX_KINDS = 50;
const MAX_TWINS = 200;

export function requireEntity(graph: Graph, entity: Term): number {
  const node = graph.find(entity);
  if (node === undefined)
    throw new Error(`This dataset holds nothing about ${entity}. Try searching for its name.`);
  return node;
}

/** Joined entities have one page, under the IRI that was asked for. */
export function entityPage(reading: Reading, asked: number): EntityPage {
  const { graph, names } = reading;
  const entity = names.facts.representative(asked);
  const sameAs = graph.findAll([OWL_SAME_AS]);
  const twins = new Set([
    entity,
    ...followAll(graph.out, entity, sameAs),
    ...followAll(graph.in, entity, sameAs),
  ]);
  twins.delete(asked);
  return {
    entity: names.entity(asked),
    kinds: names
      .kinds(entity)
      .slice(0, MAX_KINDS)
      .map((kind) => names.node(kind)),
    ...typedPage(reading, entity),
    hasMembers: [...names.facts.closure([entity], graph.in)].some((kind) => names.facts.sizeOf(kind) > 0),
    description: names.description(entity),
    image: imageOf(reading, entity),
    webPages: webPagesOf(reading, entity),
    twins: [...twins]
      .slice(0, MAX_TWINS)
      .map((twin) => graph.term(twin))
      .filter(isIri),
    links: linkGroups(reading, entity),
  };
}
