import type { Graph } from '../../graph/graph.ts';

import type { Filter } from '../../facts/filters.ts';
import { pathWords } from '../paths.ts';
import type { Reading } from '../reading.ts';
import { termsStarting } from '../search/pasted.ts';
import { findNodes } from '../search/search.ts';
import type { Browse, BrowseAsk } from '../types.ts';
import { facetsOf } from './facets.ts';
import { mostRewarding } from './interest.ts';
import { listOf, membersOf } from './members.ts';

const MAX_FOUND = 200;

export function browse(reading: Reading, ask: BrowseAsk): Browse {
  const { filters, among, offset, limit, find, facets = true } = ask;
  const { graph, names } = reading;
  const members = membersOf(reading, filters);
  if (among) {
    const listed = new Set(graph.findAll(among));
    for (const node of listOf(members)) if (!listed.has(node)) members[node] = 0;
  }
  const nodes = listOf(members);
  const words = find?.trim();
  const only = words
    ? [...findNodes(reading, words, MAX_FOUND), ...literalsStarting(graph, words)]
    : undefined;
  return {
    total: nodes.length,
    entities: mostRewarding(names.facts, nodes, offset + limit)
      .slice(offset)
      .map((node) => names.entity(node)),
    facets: facets ? facetsOf(reading, { members, total: nodes.length, only }) : [],
    paths: filters.map((filter) => onwardWords(reading, filter)),
  };
}

function onwardWords(
  { graph, names }: Reading,
  { property, direction = 'out', onward }: Filter,
): string | undefined {
  if (property === undefined || !onward) return undefined;
  const steps = [{ property, direction }, ...onward].flatMap((step) =>
    graph.findAll([step.property]).map((id) => ({ ...step, property: id })),
  );
  return pathWords(names, steps);
}

/** Literals are sorted, so those that start with the text, in its usual spellings, lie together. */
function literalsStarting(graph: Graph, text: string): number[] {
  const spellings = [text, text.toLowerCase(), text.toUpperCase(), text[0].toUpperCase() + text.slice(1)];
  return [...new Set(spellings.flatMap((spelling) => termsStarting(graph, `"${spelling}`, MAX_FOUND)))];
}
