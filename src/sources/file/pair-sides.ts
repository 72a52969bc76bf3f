import type { KindChoice, PairScope } from '../../answers/pairs.ts';
import type { Names } from '../../catalog/names.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Term } from '../../graph/term.ts';
import type { Kind, Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from '../../ranking/pairs/pair.ts';

const FIRST = 1;
const SECOND = 2;

/** The entities that a scope pairs. */
export function sidesOf(
  graph: Graph,
  measure: Profiles,
  { across, kind }: Omit<PairScope, 'oneToOne'>,
): Sides {
  const all = Uint32Array.from(measure.entities.keys()).filter((node) => measure.entities[node]);
  const chosen = kind === undefined ? all : findKind(graph, measure, kind).members;
  if (!across) return { first: chosen };
  const { provenance } = graph.data;
  if (!provenance) throw new Error('Matching needs two or more files.');
  // An entity that owl:sameAs joins across the files has its match already, and so is on neither side.
  const sides = new Uint8Array(graph.nodeCount);
  provenance.fileOf.forEach(
    (file, node) => (sides[measure.facts.representative(node)] |= file ? SECOND : FIRST),
  );
  return {
    first: chosen.filter((node) => sides[node] === FIRST),
    second: all.filter((node) => sides[node] === SECOND),
  };
}

function findKind(graph: Graph, measure: Profiles, term: Term): Kind {
  const node = graph.find(term);
  const { facts, kinds } = measure;
  if (node !== undefined) {
    const named = facts.representative(node);
    const kind =
      kinds.get(facts.classNamesakes.get(named) ?? named) ??
      (facts.isClass(named) ? undefined : measure.kindOf(named));
    if (kind) return kind;
  }
  throw new Error(`“${term}” is not one of this dataset’s kinds. Choose another from the list.`);
}

/** The kinds that have enough entities on the first side for a pair. */
export function kindChoices(measure: Profiles, names: Names, { first, second }: Sides): KindChoice[] {
  const { facts } = measure;
  const found = new Map<number, { count: number; example?: number }>();
  for (const node of first) {
    const tally = found.get(facts.kinds[node]) ?? { count: 0 };
    found.set(facts.kinds[node], tally);
    tally.count++;
    if (tally.example === undefined && !facts.isClass(node)) tally.example = node;
  }
  return [...found]
    .filter(([, { count }]) => count >= (second ? 1 : 2))
    .flatMap(([kind, { count, example }]) => {
      const isClass = kind >= 0 && kind < facts.graph.nodeCount;
      const node = isClass ? kind : example;
      if (node === undefined) return [];
      const { term, label } = names.node(node);
      return { term, label: isClass ? label : `No class, like ${label}`, count };
    })
    .sort((x, y) => y.count - x.count);
}
