import { MAIN_KINDS, type KindChoice, type PairScope } from '../../answers/pairs.ts';
import type { Names } from '../../catalog/names.ts';
import type { Facts } from '../../facts/facts.ts';
import type { Graph } from '../../graph/graph.ts';
import { degree } from '../../graph/links.ts';
import type { Term } from '../../graph/term.ts';
import type { Sides } from '../../ranking/pairs/pair.ts';

const FIRST = 1;
const SECOND = 2;

/** Those of the `entities`, which are marked with 1, that a scope pairs. */
export function sidesOf(
  { data: { provenance } }: Graph,
  facts: Facts,
  entities: Uint8Array,
  { across, kind }: Omit<PairScope, 'oneToOne'>,
): Sides {
  const all = Uint32Array.from(entities.keys()).filter(
    (node) => entities[node] && (kind !== MAIN_KINDS || isMain(facts, node)),
  );
  const chosen = kind === undefined || kind === MAIN_KINDS ? all : membersOf(facts, all, kind);
  if (!across) return { first: chosen };
  if (!provenance) throw new Error('Matching needs two or more files.');
  // An entity that owl:sameAs joins across the files has its match already, and so is on neither side.
  const sides = new Uint8Array(entities.length);
  provenance.fileOf.forEach((file, node) => (sides[facts.representative(node)] |= file ? SECOND : FIRST));
  return {
    first: chosen.filter((node) => sides[node] === FIRST),
    second: all.filter((node) => sides[node] === SECOND),
  };
}

/** Parts, and things that are only linked to, are alike whenever their owners are, and would crowd out the duplicates. */
const isMain = ({ graph, connectors }: Facts, node: number): boolean =>
  degree(graph.out, node) > 0 && (!connectors[node] || graph.isBlank(node));

function membersOf(facts: Facts, all: Uint32Array, term: Term): Uint32Array {
  const ofKind = (kind: number): Uint32Array => all.filter((node) => facts.kinds[node] === kind);
  const node = facts.graph.find(term);
  if (node !== undefined) {
    const named = facts.representative(node);
    const members = ofKind(facts.sameName[named]);
    if (members.length > 0) return members;
    if (!facts.isClass(named) && all.includes(named)) return ofKind(facts.kinds[named]);
  }
  throw new Error(`“${term}” is not one of this dataset’s kinds. Choose another from the list.`);
}

/** The kinds that have enough entities on the first side for a pair. */
export function kindChoices(names: Names, { first, second }: Sides): KindChoice[] {
  const { facts } = names;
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
