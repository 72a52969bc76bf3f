import { isBlank, isIri, isLiteral, type Iri, type Term } from '../../../graph/term.ts';
import type { Inquiry, Policy } from '../policy.ts';
import { isWritable } from '../protocol/escape.ts';
import { BlankLinks, type Link } from './blank-links.ts';
import {
  canAskFor,
  featureId,
  loadProfiles,
  loadTripleCount,
  loadUses,
  UNCOUNTED,
  type Feature,
} from './counts.ts';
import { type Surroundings } from './fragment.ts';
import { listId, type LinkList, type ListKey } from './link-list.ts';
import { loadLists } from './load-lists.ts';
import { loadSamples } from './samples.ts';

/** A longer list of incoming links is a hub's members. Only a sample of it is fetched, and the score is marked. */
export const MOST_INCOMING = 1000;
const HUB_SAMPLE = 50;

/** One entity's walk. It only decides what to fetch: the measure walks the fetched triples again. */
interface Walk extends Surroundings {
  frontier: Term[];
  visited: Set<Term>;
  features: Map<string, Feature>;
}

/** What has been fetched for the frontiers of one level. */
interface Level {
  lists: Map<string, LinkList>;
  profiles: Map<Term, Map<Iri, number>>;
}

/** Fetches the neighbourhoods of several entities together, level by level. */
export async function gather(
  inquiry: Inquiry,
  roots: readonly Term[],
  whose: string,
): Promise<Surroundings[]> {
  const { policy } = inquiry;
  const blanks = new BlankLinks();
  const walks = roots.map((root): Walk => ({
    root,
    lists: new Set(),
    cut: false,
    unfinished: false,
    uses: new Map(),
    hubs: new Set(),
    expanded: new Set(),
    frontier: [root],
    visited: new Set([root]),
    features: new Map(),
  }));
  for (let distance = 1; distance <= policy.k; distance++) {
    const nodes = [...new Set(walks.flatMap((walk) => walk.frontier))].filter(isIri);
    const level = await fetchLevel(inquiry, nodes, distance === 1, `Links of ${whose}, step ${distance}`);
    for (const list of level.lists.values()) blanks.add(list);
    for (const walk of walks) advance(policy, walk, level, blanks);
  }
  if (policy.settings.rarity) await countFeatures(inquiry, walks);
  return walks;
}

function isHub(policy: Policy, profile: Map<Iri, number>): boolean {
  const { hubLimit } = policy.settings;
  let incoming = 0;
  for (const [property, count] of profile) if (policy.isOrdinary(property)) incoming += count;
  return hubLimit > 0 && incoming > hubLimit;
}

/** The properties by which a walk leaves the node backwards. */
function waysBack(policy: Policy, profile: Map<Iri, number>, isRoot: boolean): Iri[] {
  const barred = !isRoot && isHub(policy, profile);
  return [...profile.keys()].filter(
    (property) => policy.step(property, 'in') && !(barred && policy.isOrdinary(property)),
  );
}

async function fetchLevel(inquiry: Inquiry, nodes: Term[], isRoot: boolean, purpose: string): Promise<Level> {
  const { policy } = inquiry;
  const outgoing = await loadLists(
    inquiry,
    nodes.map((node) => ({ node })),
    purpose,
  );
  if (!policy.goes('in')) return { lists: outgoing, profiles: new Map() };
  // Counting first is what keeps a hub's members from being downloaded.
  const profiles = await loadProfiles(inquiry, nodes);
  const [short, long]: Required<ListKey>[][] = [[], []];
  for (const [node, profile] of profiles)
    for (const property of waysBack(policy, profile, isRoot))
      (profile.get(property)! <= MOST_INCOMING ? short : long).push({ node, property });
  const incoming = await loadLists(inquiry, short, `${purpose}, incoming`);
  return {
    lists: new Map([...outgoing, ...incoming, ...(await loadSamples(inquiry, long, HUB_SAMPLE))]),
    profiles,
  };
}

/** The links that leave a node of the frontier. Notes on the walk whatever is missing. */
function linksOf(policy: Policy, walk: Walk, node: Term, { lists, profiles }: Level): Link[] {
  const profile = profiles.get(node);
  const properties = profile ? waysBack(policy, profile, node === walk.root) : [];
  if (!isWritable(node) || !properties.every(isWritable)) walk.cut = true;
  else if (policy.goes('in') && !profile) walk.unfinished = true;
  if (profile && isHub(policy, profile)) walk.hubs.add(node);
  walk.expanded.add(node);
  return [undefined, ...properties].flatMap((property) => {
    const list = lists.get(listId({ node, property }));
    if (!list) {
      walk.unfinished ||= isWritable(node) && isWritable(property ?? node);
      walk.expanded.delete(node);
      return [];
    }
    walk.lists.add(list);
    walk.cut ||= list.cut;
    return list.triples.map(([s, p, o]): Link => (property ? [p, 'in', s] : [p, 'out', o]));
  });
}

function advance(policy: Policy, walk: Walk, level: Level, blanks: BlankLinks): void {
  const { match, rarity, blanks: blankSetting } = policy.settings;
  const isPassed = (node: Term): boolean =>
    blankSetting === 'pass' &&
    isBlank(node) &&
    !blanks.of(node).some(([p, direction]) => direction === 'out' && policy.roles.label.includes(p));
  const here = walk.frontier;
  walk.frontier = [];
  // Blank nodes that are passed through join `here` as it is being read.
  for (const node of here) {
    for (const [property, direction, to] of isBlank(node)
      ? blanks.of(node)
      : linksOf(policy, walk, node, level)) {
      if (!policy.step(property, direction) || to === walk.root) continue;
      walk.cut ||= blanks.unsure.has(to);
      if (rarity && !isBlank(to)) {
        const ordinary = policy.isOrdinary(property);
        const found: Feature[] = match === 'pairs' && ordinary ? [] : [{ node: to }];
        if (match !== 'values' && ordinary) found.push({ node: to, pair: { property, direction } });
        for (const feature of found) walk.features.set(featureId(feature), feature);
      }
      if (isLiteral(to) || walk.visited.has(to)) continue;
      walk.visited.add(to);
      (isPassed(to) ? here : walk.frontier).push(to);
    }
  }
}

async function countFeatures(inquiry: Inquiry, walks: Walk[]): Promise<void> {
  const tripleCount = await loadTripleCount(inquiry);
  const uses = await loadUses(
    inquiry,
    walks.flatMap((walk) => [...walk.features.values()]),
  );
  for (const walk of walks) {
    walk.tripleCount = tripleCount;
    walk.unfinished ||= tripleCount === undefined;
    walk.cut ||= tripleCount === UNCOUNTED;
    for (const [id, feature] of walk.features) {
      const count = uses.get(id);
      if (count !== undefined) walk.uses.set(id, count);
      if (count === undefined && canAskFor(feature)) walk.unfinished = true;
      else if (!count || count === UNCOUNTED) walk.cut = true;
    }
  }
}
