import { follow, type Direction } from '../../graph/links.ts';
import { isIgnoredByDefault } from '../../facts/roles.ts';
import { parseLiteral } from '../../graph/term.ts';
import { Best } from '../best.ts';
import { languageRank } from '../languages.ts';
import type { Reading } from '../reading.ts';
import { forEachRun } from '../../facts/facts.ts';
import type { LinkedNode, LinkGroup } from '../types.ts';

export const FIRST_PAGE = 8;
const MAX_DETAILS = 4;

export interface Page {
  offset: number;
  limit: number;
}

/** One page of the nodes: the best connected first, and texts in the user's language before others. */
export function pageOf(
  { graph, names }: Reading,
  nodes: Iterable<number>,
  { offset, limit }: Page,
): number[] {
  const best = new Best(offset + limit);
  for (const node of nodes) {
    const score = graph.isLiteral(node)
      ? -languageRank(parseLiteral(graph.term(node)).language, names.languages)
      : graph.linkCount(node);
    best.offer(node, score);
  }
  return best.items().slice(offset);
}

export function linkGroup(
  reading: Reading,
  entity: number,
  property: number,
  direction: Direction,
  page: Page,
): LinkGroup {
  const { graph, roles } = reading;
  const nodes = follow(graph[direction], reading.names.facts.representative(entity), property);
  const iri = graph.term(property);
  return {
    property: reading.names.reversible(property),
    direction,
    minor: direction === 'out' && (roles.type.includes(iri) || isIgnoredByDefault(iri, roles)),
    total: nodes.length,
    nodes: pageOf(reading, nodes, page).map((node) => linkedNode(reading, node, entity)),
  };
}

/** Every property of the entity with its first page: outgoing ones first, each side by name. */
export function linkGroups(reading: Reading, entity: number): LinkGroup[] {
  return (['out', 'in'] as const).flatMap((direction) => {
    const groups: LinkGroup[] = [];
    forEachRun(reading.graph[direction], entity, (property) =>
      groups.push(linkGroup(reading, entity, property, direction, { offset: 0, limit: FIRST_PAGE })),
    );
    return groups.sort((a, b) => a.property.label.localeCompare(b.property.label));
  });
}

function linkedNode({ graph, names }: Reading, node: number, from: number): LinkedNode {
  const ref = names.node(node);
  // A twin has the page's own name, so only its IRI says anything.
  if (names.facts.representative(node) !== node) return { ...ref, label: names.shortName(ref.term) };
  if (!names.facts.isBetween(node) || names.text(node) !== undefined) return ref;
  const details: NonNullable<LinkedNode['details']> = [];
  for (const direction of ['in', 'out'] as const) {
    const { offsets, properties, nodes } = graph[direction];
    for (let i = offsets[node]; i < offsets[node + 1] && details.length < MAX_DETAILS; i++) {
      if (nodes[i] === from || names.facts.types.includes(properties[i])) continue;
      details.push({ property: names.reversible(properties[i]), direction, node: names.node(nodes[i]) });
    }
  }
  return details.length > 0 ? { ...ref, details } : ref;
}
