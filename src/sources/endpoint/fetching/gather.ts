import type { Direction } from '../../../graph/links.ts';
import { isBlank, isIri, isLiteral, type Iri, type Term } from '../../../graph/term.ts';
import type { CallContext, Policy } from '../policy.ts';
import { isWritable } from '../protocol/escape.ts';
import {
  canAskFor,
  featureId,
  isCapped,
  loadIncoming,
  loadTripleCount,
  loadUses,
  UNCOUNTED,
} from './counts.ts';
import type { Feature, Incoming } from './counts.ts';
import type { FetchedNeighbourhood } from './fragment.ts';
import { isAskable, listId, type ListKey, type Lists } from './link-list.ts';
import { loadLists } from './load-lists.ts';
import { loadIncomingSamples, loadSamples } from './samples.ts';

/** A longer list of incoming links is a hub's members. Only a sample of it is fetched, and the score is marked. */
export const MOST_INCOMING = 1000;
const HUB_SAMPLE = 50;

/** One entity's walk. It only decides what to fetch: the measure walks the fetched triples again. */
interface Walk extends FetchedNeighbourhood {
  frontier: Term[];
  visited: Set<Term>;
  features: Map<string, Feature>;
}

type Link = [property: Iri, direction: Direction, to: Term];

/** What has been fetched for the frontiers of one level. */
type Fetched = { lists: Lists; incoming: Map<Term, Incoming>; samples: Lists };
/** A level's links, with those of all blank nodes so far. `unsure` are blank nodes whose links are not all known. */
type Level = Fetched & { blanks: Map<Term, Link[]>; unsure: Set<Term> };

/** Fetches the neighbourhoods of several entities together, level by level. */
export async function gather(
  context: CallContext,
  roots: Term[],
  whose: string,
): Promise<FetchedNeighbourhood[]> {
  const { policy } = context;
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
  const known = { blanks: new Map<Term, Link[]>(), unsure: new Set<Term>() };
  for (let distance = 1; distance <= policy.k; distance++) {
    const nodes = [...new Set(walks.flatMap((walk) => walk.frontier))].filter(isIri);
    const level = { ...known, ...(await fetchLevel(context, nodes, distance, whose)) };
    noteBlanks(level);
    for (const walk of walks) advance(policy, walk, level);
  }
  if (policy.isOutdated) for (const walk of walks) walk.cut = true;
  if (policy.settings.rarity) await countFeatures(context, walks);
  return walks;
}

/** Each list holds all the links of its blank nodes, so the last to tell of one is as good as any. */
function noteBlanks({ lists, blanks, unsure }: Level): void {
  for (const list of lists.values()) {
    for (const node of list.unsure) unsure.add(node);
    for (const node of list.around.flat().filter(isBlank)) blanks.set(node, []);
    for (const [s, p, o] of list.around) {
      blanks.get(s)?.push([p, 'out', o]);
      blanks.get(o)?.push([p, 'in', s]);
    }
  }
}

function isHub(policy: Policy, counts: Incoming): boolean {
  const { hubLimit } = policy.settings;
  let incoming = 0;
  for (const [property, count] of counts) if (policy.isOrdinary(property)) incoming += count;
  return hubLimit > 0 && incoming > hubLimit;
}

/** The properties by which a walk leaves the node backwards. */
function waysBack(policy: Policy, counts: Incoming, isRoot: boolean): Iri[] {
  const barred = !isRoot && isHub(policy, counts);
  return [...counts.keys()].filter(
    (property) => policy.step(property, 'in') && !(barred && policy.isOrdinary(property)),
  );
}

async function fetchLevel(
  context: CallContext,
  nodes: Term[],
  step: number,
  whose: string,
): Promise<Fetched> {
  const { policy } = context;
  const [keys, purpose] = [nodes.map((node) => ({ node })), `Links of ${whose}, step ${step}`];
  const outgoing = await loadLists(context, keys, purpose);
  // Counting first is what keeps a hub's members from being downloaded.
  const incoming = await loadIncoming(context, policy.goes('in') ? nodes : []);
  const [short, long]: ListKey[][] = [[], []];
  for (const [node, counts] of incoming)
    for (const property of waysBack(policy, counts, step === 1))
      (counts.get(property)! <= MOST_INCOMING ? short : long).push({ node, property });
  const whole = await loadLists(context, short, `${purpose}, incoming`);
  const sampled = await loadSamples(context, long, HUB_SAMPLE);
  const samples = await loadIncomingSamples(
    context,
    policy.goes('in') ? nodes.filter((node) => !incoming.has(node)) : [],
  );
  return { lists: new Map([...outgoing, ...whole, ...sampled]), incoming, samples };
}

/** The links that leave a node of the frontier. Notes on the walk whatever is missing. */
function linksOf(policy: Policy, walk: Walk, node: Term, { lists, incoming, samples }: Level): Link[] {
  const counts = incoming.get(node);
  const properties = counts ? waysBack(policy, counts, node === walk.root) : [];
  if (!isWritable(node) || !properties.every(isWritable)) walk.cut = true;
  else if (policy.goes('in') && !counts) walk.unfinished = true;
  walk.cut ||= isCapped(policy.endpoint, counts?.values() ?? []);
  if (counts && isHub(policy, counts)) walk.hubs.add(node);
  walk.expanded.add(node);
  // Where incoming links were not counted, a few stand in, which are enough for first rows.
  const some = samples.get(node)?.triples.filter(([s]) => !isBlank(s));
  if (some) walk.lists.add({ triples: some, around: [], cut: true, unsure: [] });
  return [undefined, ...properties].flatMap((property) => {
    const list = lists.get(listId({ node, property }));
    if (!list) {
      walk.unfinished ||= isAskable({ node, property });
      walk.expanded.delete(node);
      return [];
    }
    walk.lists.add(list);
    walk.cut ||= list.cut;
    return list.triples.map(([s, p, o]): Link => (property ? [p, 'in', s] : [p, 'out', o]));
  });
}

function advance(policy: Policy, walk: Walk, level: Level): void {
  const { match, rarity, blanks } = policy.settings;
  const linksFrom = (node: Term): Link[] =>
    isBlank(node) ? (level.blanks.get(node) ?? []) : linksOf(policy, walk, node, level);
  const isPassed = (node: Term): boolean =>
    blanks === 'pass' &&
    isBlank(node) &&
    !linksFrom(node).some(([p, direction]) => direction === 'out' && policy.roles.label.includes(p));
  const here = walk.frontier;
  walk.frontier = [];
  // Blank nodes that are passed through join `here` as it is being read.
  for (const node of here) {
    for (const [property, direction, to] of linksFrom(node)) {
      if (!policy.step(property, direction) || to === walk.root) continue;
      walk.cut ||= level.unsure.has(to);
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

async function countFeatures(context: CallContext, walks: Walk[]): Promise<void> {
  const tripleCount = await loadTripleCount(context);
  const features = walks.flatMap((walk) => [...walk.features.values()]);
  const uses = await loadUses(context, features);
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
