import type { Explainer } from '../../answers/explainer.ts';
import { ProfileExplainer } from '../../answers/profile/explainer.ts';
import type { Steering } from '../../answers/source.ts';
import { walkExplainer } from '../../answers/walk-explainer.ts';
import { Names } from '../../catalog/names.ts';
import type { Reading } from '../../catalog/reading.ts';
import type { Facts } from '../../facts/facts.ts';
import { labelHolderOf } from '../../facts/wikibase.ts';
import { buildGraph } from '../../graph/builder.ts';
import type { Term, Triple } from '../../graph/term.ts';
import { finish } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { Engine } from '../../ranking/engine.ts';
import type { Listed } from '../../ranking/similar.ts';
import { buildFragment, type FetchedNeighbourhood } from './fetching/fragment.ts';
import { loadLabels, readingOf, termsShown } from './fetching/labels.ts';
import type { CandidatePool } from './fetching/link-list.ts';
import type { CallContext, Policy } from './policy.ts';

/** A measure and its explainer over the fetched triples. */
export interface Measured {
  explainer: Explainer;
  measure: { score(a: number, b: number): number };
  id(term: Term): number;
}

/** Builds the measure with these labels added, which change names but no score. */
export type Reader = (labels: Triple[]) => Measured;

const LABEL_LIMITS = { requests: 2, milliseconds: 10_000 };

export function readWalks(policy: Policy, parts: FetchedNeighbourhood[]): Reader {
  return (labels) => {
    const { measure, names, id } = buildFragment(policy, parts, labels);
    return { measure, id, explainer: walkExplainer(measure, names) };
  };
}

interface PoolReader {
  read: Reader;
  rank(entity: Term, limit: number, among: Term[]): (Omit<Listed, 'entity'> & { entity: Term })[];
}

/** Names with labels from outside the graph, where those of the few nodes shown would change the scores. */
class FetchedNames extends Names {
  constructor(
    facts: Facts,
    private readonly fetched: Reading,
  ) {
    super(facts, { languages: fetched.names.languages });
  }

  override text(node: number): string | undefined {
    const holder = this.fetched.graph.find(labelHolderOf(this.facts.graph.term(node)));
    return super.text(node) ?? (holder === undefined ? undefined : this.fetched.names.text(holder));
  }
}

/** The automatic measure on a candidate pool. Other nodes are known by a link or two only, and are never listed. */
export function readPool(
  policy: Policy,
  pool: CandidatePool,
  { more = [], less = [] }: Steering,
): PoolReader {
  const graph = buildGraph([...pool.facts.values()].flat(), [...pool.facts.keys()]);
  const id = (term: Term): number => graph.find(term)!;
  const holders = new Map([...pool.holders].map(([node, count]) => [id(node), count]));
  const engine = new Engine(graph, undefined, { size: pool.size, holders });
  const settings = policy.resolve(graph);
  const examples = { more: more.map(id), less: less.map(id) };
  const measure = finish(engine.measure(settings, [...pool.facts.keys()].map(id))) as Profiles;
  const read: Reader = (labels) => {
    const names = new FetchedNames(measure.facts, readingOf(buildGraph(labels), policy));
    return { measure, id, explainer: new ProfileExplainer(measure, names, examples) };
  };
  const rank: PoolReader['rank'] = (entity, limit, among) => {
    const allowed = new Uint8Array(graph.nodeCount);
    for (const term of among) allowed[id(term)] = 1;
    const rows = finish(engine.similar(settings, id(entity), limit, allowed, examples));
    return rows.map((row) => ({ ...row, entity: graph.term(row.entity) }));
  };
  return { read, rank };
}

/** Makes an answer once to see whom it shows, and again with their names and those of the properties in its reasons. */
export async function withNames<T>(
  context: CallContext,
  read: Reader,
  make: (from: Measured) => T,
): Promise<T> {
  const { budget, policy } = context;
  const draft = read([]);
  const { facts } = draft.explainer.names;
  const terms = termsShown(make(draft));
  for (let node = 0; node < facts.graph.nodeCount; node++)
    if (facts.uses.has(node) || (policy.isProfile && facts.isClass(node))) terms.add(facts.graph.term(node));
  budget.extend(LABEL_LIMITS);
  return make(read(await loadLabels(context, terms, policy.isProfile ? 'name' : 'kind')));
}
