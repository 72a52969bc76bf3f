import type { Graph } from '../../graph/graph.ts';
import { degree, lowerBound, type Direction } from '../../graph/links.ts';
import { joinSameAs, type Joined } from '../../facts/same-as.ts';
import type { ResolvedSettings, Step } from '../settings.ts';

/** The settings that decide where a walk can go and what it finds. */
export type StepSettings = Pick<
  ResolvedSettings,
  'steps' | 'match' | 'ignore' | 'sameAs' | 'blanks' | 'hubLimit' | 'roles'
>;

/** Counts over a whole endpoint, of which the graph is only the fetched part. Nodes are ids of that part. */
export interface Statistics {
  triples: number;
  /** How many triples use the node or, given a pair, reach it by that property and direction. */
  uses(node: number, pair?: Pair): number;
  isHub(node: number): boolean;
}

export interface Pair {
  property: number;
  direction: Direction;
}

/** The bits of a property's rule: it may be followed forwards; backwards; it is neither a type nor a subclass link. */
export const FORWARDS = 1;
export const BACKWARDS = 2;
export const ORDINARY = 4;

const joinedGraphs = new WeakMap<Graph, Joined>();

/** The paper's measure walks the triples themselves, so of all that `facts/` reads it takes only the joining. */
function joined(source: Graph): Joined {
  if (!joinedGraphs.has(source)) joinedGraphs.set(source, joinSameAs(source, 'dropped'));
  return joinedGraphs.get(source)!;
}

/** The settings as tables over one graph. */
export class StepRules {
  /** The graph that is walked: joined, if the settings say so. */
  readonly graph: Graph;
  /** The rule of each property, by its node. 0 means that it is never followed. */
  readonly properties: Uint8Array;
  /** 1 for a blank node that is passed through. */
  readonly passed: Uint8Array;
  /** 1 for a node whose incoming links are followed only by a walk that starts there. */
  readonly hubs: Uint8Array;
  /** 1 for a node that can appear in a list. */
  readonly entities: Uint8Array;
  private readonly match: StepSettings['match'];
  private readonly representatives?: Uint32Array;

  constructor(source: Graph, settings: StepSettings, statistics?: Statistics) {
    const { graph, representatives } = settings.sameAs === 'join' ? joined(source) : { graph: source };
    this.graph = graph;
    this.match = settings.match;
    this.representatives = representatives;
    this.properties = propertyTable(graph, settings);
    this.passed = new Uint8Array(graph.nodeCount);
    this.entities = new Uint8Array(graph.nodeCount).fill(1).fill(0, graph.literals.start, graph.literals.end);
    const labels = graph.findAll(settings.roles.label);
    for (let node = graph.blanks.start; node < graph.blanks.end; node++) {
      if (graph.hasAny(graph.out, node, labels)) continue;
      this.entities[node] = 0;
      if (settings.blanks === 'pass') this.passed[node] = 1;
    }
    representatives?.forEach((representative, node) => {
      if (representative !== node) this.entities[node] = 0;
    });
    this.hubs = new Uint8Array(graph.nodeCount);
    if (settings.hubLimit === 0 || !settings.steps.includes('in')) return;
    for (let node = 0; node < graph.nodeCount; node++) {
      if (graph.isLiteral(node)) continue;
      if (statistics?.isHub(node) || this.hasMoreIncoming(node, settings.hubLimit)) this.hubs[node] = 1;
    }
  }

  representative(node: number): number {
    return this.representatives?.[node] ?? node;
  }

  allows(from: number, isRoot: boolean, property: number, direction: Direction): boolean {
    const rule = this.properties[property];
    if (direction === 'out') return (rule & FORWARDS) !== 0;
    const barred =
      this.graph.isLiteral(from) || (this.hubs[from] === 1 && !isRoot && (rule & ORDINARY) !== 0);
    return (rule & BACKWARDS) !== 0 && !barred;
  }

  /** Whether a step along the property finds the node by itself, and not only paired with the property. */
  givesBareNode(property: number): boolean {
    return this.match !== 'pairs' || !(this.properties[property] & ORDINARY);
  }

  /** Calls `visit` for each link that a walk may take from the node. */
  eachStep(
    from: number,
    isRoot: boolean,
    visit: (to: number, property: number, direction: Direction) => void,
  ): void {
    for (const direction of ['out', 'in'] as const) {
      const { offsets, properties, nodes } = this.graph[direction];
      for (let i = offsets[from]; i < offsets[from + 1]; i++) {
        if (this.allows(from, isRoot, properties[i], direction)) visit(nodes[i], properties[i], direction);
        // Links are sorted by property, and all of this property are barred too. Jump over them: a hub has very many.
        else i = lowerBound(properties, properties[i] + 1, i, offsets[from + 1]) - 1;
      }
    }
  }

  /** Only links that an `in` step would follow count towards the limit. */
  private hasMoreIncoming(node: number, limit: number): boolean {
    const links = this.graph.in;
    if (degree(links, node) <= limit) return false;
    let count = 0;
    for (let i = links.offsets[node]; i < links.offsets[node + 1] && count <= limit; i++) {
      if (this.properties[links.properties[i]] & ORDINARY) count++;
    }
    return count > limit;
  }
}

function propertyTable(graph: Graph, { steps, roles, ignore }: StepSettings): Uint8Array {
  const rule = (forwards: Step, backwards: Step): number =>
    (steps.includes(forwards) ? FORWARDS : 0) | (steps.includes(backwards) ? BACKWARDS : 0);
  const table = new Uint8Array(graph.nodeCount).fill(rule('out', 'in') | ORDINARY);
  for (const property of graph.findAll(roles.subclass)) table[property] = rule('superclasses', 'subclasses');
  for (const property of graph.findAll(roles.type)) table[property] = rule('classes', 'instances');
  for (const property of graph.findAll(ignore)) table[property] = 0;
  return table;
}
