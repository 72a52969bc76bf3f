import { isBlank, type Term, type Triple } from '../../../graph/term.ts';
import { union } from '../protocol/escape.ts';
import type { Row } from '../protocol/results.ts';

// A query cannot name a blank node, and its label holds within one reply only. So the blank nodes next to a node are
// fetched in one reply with all their links, and are then named after those links, which are the same in any reply.

export const BLANK_VARIABLES = '?n ?p ?m ?b ?to ?from';
const WAYS_ON = ['?b1 ?q1 ?b', '?b ?q1 ?b1', '?b1 ?q1 ?b2 . ?b2 ?q2 ?b FILTER(isBlank(?b2))'];
const REFINEMENTS = 4;

/** Every link of each blank node `?b` up to three links away. `reach` gives the first link, ending in a variable. */
export function blankPattern(reach: (end: string) => string): string {
  const ways = [reach('?b'), ...WAYS_ON.map((way) => `${reach('?b1')} FILTER(isBlank(?b1)) ${way}`)];
  return union(
    ways.flatMap((way) => ['?b ?to ?m', '?m ?from ?b'].map((own) => `${way} FILTER(isBlank(?b)) ${own}`)),
  );
}

export const tripleAt = (node: Term, { to, from, m }: Row): Triple => (to ? [node, to, m] : [m, from, node]);

/** Blank nodes that are linked to each other, with all their triples. */
export interface Cluster {
  triples: Triple[];
  /** It goes on beyond what was fetched. */
  open: boolean;
}

function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x1b873593];
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(i), 0x5bd1e995) ^ (high >>> 15);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

/** Reads the rows of `blankPattern`. Gives each blank node's lasting name and its cluster, by its label in the reply. */
export function readBlanks(rows: Row[]): Map<Term, { name: Term; cluster: Cluster }> {
  const links = new Map<Term, Triple[]>();
  for (const row of rows) (links.get(row.b) ?? links.set(row.b, []).get(row.b)!).push(tripleAt(row.b, row));
  const found = new Map<Term, { name: Term; cluster: Cluster }>();
  const copies = new Map<string, number>();
  const numbered = (name: string): string => {
    copies.set(name, (copies.get(name) ?? 0) + 1);
    return `${name}x${copies.get(name)}`;
  };
  for (const first of links.keys()) {
    if (found.has(first)) continue;
    const members = new Set([first]);
    for (const member of members)
      for (const [s, , o] of links.get(member) ?? [])
        for (const end of [s, o]) if (isBlank(end)) members.add(end);
    const open = [...members].some((member) => !links.has(member));
    const colours = coloursOf(members, links);
    const stem = numbered(hash([...colours.values()].sort().join()));
    const names = new Map([...colours].map(([node, colour]) => [node, `_:${numbered(stem + colour)}`]));
    const named = (node: Term): Term => (!open && names.get(node)) || node;
    const triples = [...members].flatMap((member) => links.get(member) ?? []);
    const cluster = { open, triples: triples.map(([s, p, o]): Triple => [named(s), p, named(o)]) };
    for (const member of members) found.set(member, { name: named(member), cluster });
  }
  return found;
}

/** A digest of each node's links, and of its blank neighbours' digests in turn. */
function coloursOf(members: Set<Term>, links: Map<Term, Triple[]>): Map<Term, string> {
  let colours = new Map([...members].map((member) => [member, '']));
  for (let round = 0; round < Math.min(REFINEMENTS, members.size); round++) {
    const before = colours;
    const describe = (node: Term): string[] =>
      (links.get(node) ?? []).map((triple) =>
        JSON.stringify(triple.map((term) => (term === node ? 0 : (before.get(term) ?? term)))),
      );
    colours = new Map([...members].map((member) => [member, hash(describe(member).sort().join())]));
  }
  return colours;
}
