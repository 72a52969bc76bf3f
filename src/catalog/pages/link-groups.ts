import { follow, type Direction } from '../../graph/links.ts';
import type { Use } from '../../facts/uses.ts';
import { parseLiteral } from '../../graph/term.ts';
import { Best } from '../best.ts';
import { languageRank } from '../languages.ts';
import type { Step } from '../paths.ts';
import type { Reading } from '../reading.ts';
import { forEachRun, type Facts } from '../../facts/facts.ts';
import type { LinkGroup } from '../types.ts';
import { linkedNode } from './linked-node.ts';

export const FIRST_PAGE = 8;
/** The page's heading already shows these, or they are about the record. */
const MINOR: Use[] = ['type', 'name', 'name part', 'description', 'identifier'];

export interface Page {
  offset: number;
  limit: number;
}

/** One page of the nodes: the best connected first, blank ones last, and texts in the user's language before others. */
export function pageOf(
  { graph, names }: Reading,
  nodes: Iterable<number>,
  { offset, limit }: Page,
): number[] {
  const best = new Best(offset + limit);
  for (const node of nodes) {
    const score = graph.isLiteral(node)
      ? -languageRank(parseLiteral(graph.term(node)).language, names.languages)
      : Number(!names.facts.isJoint(node)) * graph.linkCount(node);
    best.offer(node, score);
  }
  return best.items().slice(offset);
}

/** Where a step leads. A reifier is left out, since the link that it annotates shows it. */
export function valuesOf(
  { graph, annotations }: Facts,
  entity: number,
  { property, direction }: Step,
): Uint32Array {
  const nodes = follow(graph[direction], entity, property);
  if (annotations.size === 0 || direction === 'in') return nodes;
  const annotates = ([subject, by, object]: number[]): boolean =>
    subject === entity && by === property && graph.hasLink(subject, by, object);
  return nodes.filter((node) => !annotations.get(node)?.some(annotates));
}

export function linkGroup(
  reading: Reading,
  entity: number,
  property: number,
  direction: Direction,
  page: Page,
): LinkGroup {
  const { names } = reading;
  const own = names.facts.representative(entity);
  const nodes = valuesOf(names.facts, own, { property, direction });
  const use = names.facts.uses.get(property) ?? 'fact';
  // The order of a list means something, as with a paper's authors.
  const listed = [...new Set(direction === 'out' ? names.expressions.listed(own, property) : [])];
  const isList =
    listed.length === nodes.length &&
    listed.toSorted((a, b) => a - b).every((node, at) => node === nodes[at]);
  const shown = isList ? listed.slice(page.offset, page.offset + page.limit) : pageOf(reading, nodes, page);
  const linked = shown.map((node) => linkedNode(names, own, { property, direction }, node));
  const isMention = direction === 'in' && linked.length > 0 && linked.every(({ phrase }) => phrase);
  return {
    property: { ...names.reversible(property), ...(isMention && { inverse: 'mentioned in' }) },
    direction,
    minor: use === 'noise' || (direction === 'out' && MINOR.includes(use)),
    total: nodes.length,
    nodes: linked,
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
