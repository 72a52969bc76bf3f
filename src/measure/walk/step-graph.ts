import type { Graph } from '../../graph/graph.ts';
import { IntList } from '../../graph/int-list.ts';
import { ListsWriter, transpose, type Lists } from '../../graph/lists.ts';
import { BACKWARDS, FORWARDS, ORDINARY, StepRules } from './step-rules.ts';
import type { Pair, Statistics, StepSettings } from './step-rules.ts';

/**
 * A graph with the settings applied, so that no walk has to test one.
 *
 * A walk moves between states, and state `n` is node `n`. A hub's incoming links may be followed only by a walk that
 * starts at the hub. So a hub has a second state, which lacks those steps, and every link to the hub leads there.
 */
export interface StepGraph {
  rules: StepRules;
  stateCount: number;
  featureCount: number;
  /** For each state, the features that one step from it finds. */
  features: Lists;
  /** For each state, the states at which that step arrives. */
  next: Lists;
  /** For each state, the blank nodes that it enters without spending a step. */
  passes: Lists;
  /** The reverse of `features`: for each feature, the states that find it in one step. */
  holders: Lists;
  /** The reverse of `next`. */
  previous: Lists;
  /** The reverse of `passes`. */
  passers: Lists;
  /** The features of node `n` are `firstFeature[n]` up to `firstFeature[n + 1]`: the bare node, then its pairs. */
  firstFeature: Uint32Array;
  /** The node of each feature. */
  featureNodes: Uint32Array;
  /** For a feature that is a pair: its property times two, plus 1 if its direction is `in`. `pairOf` decodes it. */
  featurePairs: Uint32Array;
  /** The number of triples that use each feature, from which its rarity follows. */
  uses: Uint32Array;
  triples: number;
}

export function pairOf(steps: StepGraph, feature: number): Pair | undefined {
  if (steps.firstFeature[steps.featureNodes[feature]] === feature) return undefined;
  const code = steps.featurePairs[feature];
  return { property: code >>> 1, direction: code & 1 ? 'in' : 'out' };
}

/** Builds the three reverse lists, one node at a time, and gets the forward ones by transposing them. */
export function buildStepGraph(source: Graph, settings: StepSettings, statistics?: Statistics): StepGraph {
  const rules = new StepRules(source, settings, statistics);
  const { graph, passed, hubs, properties: table } = rules;
  const { nodeCount } = graph;
  const secondStates = new Uint32Array(nodeCount);
  let stateCount = nodeCount;
  for (let node = 0; node < nodeCount; node++)
    if (hubs[node] && !passed[node]) secondStates[node] = stateCount++;

  const holders = new ListsWriter(nodeCount, graph.tripleCount);
  const previous = new ListsWriter(stateCount, graph.tripleCount);
  const passers = new ListsWriter(stateCount, 0);
  const [featureNodes, featurePairs, uses] = [0, 1, 2].map(() => new IntList(nodeCount));
  const firstFeature = new Uint32Array(nodeCount + 1);
  const arrivalsAtHubs: Uint32Array[] = [];
  const arrivals = new IntList();
  // Keeps a state from entering one list twice. Each list has an even number, `listing`. `listed[node]` is that number
  // once the node is in the list, and one more once its second state is too.
  const listed = new Uint32Array(nodeCount);
  const leavesBackwards = ['in', 'instances', 'subclasses'].some((step) =>
    settings.steps.includes(step as never),
  );
  let listing = 0;

  /**
   * Adds to `to` the states from which a step arrives at one node. `start..end` are links of that node: its incoming
   * ones, or its outgoing ones if the step goes `inwards`. Properties with a rule bit in `skip` are left out.
   */
  const addArrivals = (to: IntList, inwards: boolean, start: number, end: number, skip: number): void => {
    const { properties, nodes } = inwards ? graph.out : graph.in;
    const wanted = inwards ? BACKWARDS : FORWARDS;
    for (let i = start; i < end; i++) {
      const rule = table[properties[i]];
      const from = nodes[i];
      if (!(rule & wanted) || rule & skip) continue;
      const rootOnly = inwards && rule & ORDINARY && hubs[from];
      if (inwards && (graph.isLiteral(from) || (rootOnly && passed[from]))) continue;
      if ((listed[from] | 1) !== (listing | 1)) {
        listed[from] = listing;
        to.push(from);
      }
      if (secondStates[from] && !rootOnly && listed[from] === listing) {
        listed[from]++;
        to.push(secondStates[from]);
      }
    }
  };
  const addAllArrivals = (to: IntList, node: number, skip: number): void => {
    listing += 2;
    addArrivals(to, false, graph.in.offsets[node], graph.in.offsets[node + 1], skip);
    if (leavesBackwards) addArrivals(to, true, graph.out.offsets[node], graph.out.offsets[node + 1], skip);
  };
  const endFeature = (node: number, pair: number, count: number): void => {
    holders.end();
    featureNodes.push(node);
    featurePairs.push(pair);
    uses.push(count);
  };
  const addPairs = (node: number, inwards: boolean): void => {
    const { offsets, properties } = inwards ? graph.out : graph.in;
    for (let start = offsets[node], end = start; start < offsets[node + 1]; start = end) {
      const property = properties[start];
      while (end < offsets[node + 1] && properties[end] === property) end++;
      if (!(table[property] & ORDINARY) || !(table[property] & (inwards ? BACKWARDS : FORWARDS))) continue;
      listing += 2;
      addArrivals(holders.items, inwards, start, end, 0);
      endFeature(node, property * 2 + Number(inwards), end - start);
    }
  };

  for (let node = 0; node < nodeCount; node++) {
    arrivals.length = 0;
    addAllArrivals(arrivals, node, 0);
    const isFeature = !passed[node];
    const leadsOn = isFeature && (leavesBackwards ? !graph.isLiteral(node) : hasFacts(graph, node));
    passers.end(arrivals.items, isFeature ? 0 : arrivals.length);
    previous.end(arrivals.items, leadsOn && !secondStates[node] ? arrivals.length : 0);
    if (secondStates[node]) arrivalsAtHubs.push(arrivals.toArray());

    if (isFeature && settings.match === 'pairs') addAllArrivals(holders.items, node, ORDINARY);
    else if (isFeature) for (let i = 0; i < arrivals.length; i++) holders.items.push(arrivals.items[i]);
    endFeature(node, 0, triplesWith(graph, node));
    if (isFeature && settings.match !== 'values')
      for (const inwards of [false, true]) addPairs(node, inwards);
    firstFeature[node + 1] = holders.count;
  }
  for (const states of arrivalsAtHubs) {
    previous.end(states, states.length);
    passers.end();
  }

  const backwards = { holders: holders.finish(), previous: previous.finish(), passers: passers.finish() };
  const steps: StepGraph = {
    rules,
    stateCount,
    featureCount: holders.count,
    ...backwards,
    features: transpose(backwards.holders, stateCount),
    next: transpose(backwards.previous, stateCount),
    passes: transpose(backwards.passers, stateCount),
    firstFeature,
    featureNodes: featureNodes.view(),
    featurePairs: featurePairs.view(),
    uses: uses.view(),
    triples: statistics?.triples ?? graph.tripleCount,
  };
  if (statistics)
    steps.uses = steps.featureNodes.map((node, feature) => statistics.uses(node, pairOf(steps, feature)));
  return steps;
}

const hasFacts = ({ out }: Graph, node: number): boolean => out.offsets[node + 1] > out.offsets[node];

/** A triple that has the node at both ends counts once. */
function triplesWith(graph: Graph, node: number): number {
  const { offsets, nodes } = graph.out;
  let count = graph.in.offsets[node + 1] - graph.in.offsets[node];
  for (let i = offsets[node]; i < offsets[node + 1]; i++) if (nodes[i] !== node) count++;
  return count;
}
