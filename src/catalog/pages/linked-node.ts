import type { Facts } from '../../facts/facts.ts';
import { degree } from '../../graph/links.ts';
import type { Phrase } from '../expressions.ts';
import type { Names } from '../names.ts';
import { isOwnText, pathWords, walkOf, type Step } from '../paths.ts';
import type { LinkedNode } from '../types.ts';

const [MAX_DETAILS, MAX_VALUES] = [8, 6];
/** Expressions nest no deeper in practice; it ends the climb through one that contains itself. */
const MOST_CLIMBS = 12;

/** A node as the page of `entity` shows it, which reaches it by `step`. */
export const linkedNode = (names: Names, entity: number, step: Step, node: number): LinkedNode => ({
  ...valueOf(names, entity, step, node),
  ...annotationsOf(names, entity, step, node),
});

const reifiers = new WeakMap<Facts, Map<string, number[]>>();

/** What is said about the link itself. */
export function annotationsOf(
  names: Names,
  entity: number,
  { property, direction }: Step,
  node: number,
): Pick<LinkedNode, 'annotations'> {
  const { facts } = names;
  if (!reifiers.has(facts)) {
    const byTriple = new Map<string, number[]>();
    for (const [reifier, triples] of facts.annotations)
      for (const key of triples.map(String))
        (byTriple.get(key) ?? byTriple.set(key, []).get(key)!).push(reifier);
    reifiers.set(facts, byTriple);
  }
  const [subject, object] = direction === 'out' ? [entity, node] : [node, entity];
  const annotations = (reifiers.get(facts)!.get(String([subject, property, object])) ?? [])
    .slice(0, MAX_DETAILS)
    .map((reifier) => [
      ...(names.text(reifier) === undefined ? [] : [{ path: '', nodes: [names.node(reifier)] }]),
      ...detailsOf(names, subject, { property, direction: 'out' }, reifier, 'record').details,
    ])
    .filter((lines) => lines.length > 0);
  return annotations.length > 0 ? { annotations } : {};
}

function valueOf(names: Names, entity: number, step: Step, node: number): LinkedNode {
  const { facts } = names;
  const ref = names.node(node);
  // A twin has the page's own name, so only its IRI says anything.
  if (facts.representative(node) !== node) return { ...ref, label: names.shortName(ref.term) };
  const [subject, property, object] = facts.annotations.get(node)?.[0] ?? [];
  // Seen from one of its values, such as a source, an annotation is the link that it is about.
  if (subject !== undefined && step.direction === 'in') {
    const said = { path: names.property(property!).label, nodes: [names.node(object!)] };
    return { ...ref, details: [{ path: '', nodes: [names.node(subject)] }, said] };
  }
  if (facts.isJoint(node)) {
    const phrase =
      step.direction === 'out' ? names.expressions.phrase(node, step.property) : mention(names, node);
    if (phrase) return { ...ref, phrase: names.spell(phrase) };
  } else if (!facts.connectors[node] || facts.uses.get(step.property) === 'type') return ref;
  const { details, more } = detailsOf(names, entity, step, node);
  if (details.length === 0) return ref;
  return { ...ref, details, named: names.text(node) !== undefined, more };
}

/** From within an expression: the class that it describes, and the whole of what it says. */
function mention({ facts, expressions }: Names, node: number): Phrase | undefined {
  const { in: back } = facts.graph;
  if (!expressions.phrase(node)) return undefined;
  for (let climbs = 0; climbs < MOST_CLIMBS && degree(back, node) > 0; climbs++) {
    const owner = back.nodes[back.offsets[node]];
    if (!facts.isJoint(owner)) return [{ node: owner }, ': ', ...expressions.phrase(node)!];
    if (!expressions.phrase(owner)) break;
    node = owner;
  }
  return expressions.phrase(node);
}

/** The entity's facts that lie behind a connector, one line for each path. */
function detailsOf(
  names: Names,
  entity: number,
  step: Step,
  node: number,
  over: 'facts' | 'record' = names.facts.uses.get(step.property) === 'noise' ? 'record' : 'facts',
): { details: NonNullable<LinkedNode['details']>; more: number } {
  const { facts } = names;
  const walk = walkOf(facts, over);
  const lines = new Map<string, { own: Set<number>; others: Set<number> }>();
  const paths = new Map<string, string>();
  walk.eachBehind(entity, { ...step, node, values: 1 }, (length) => {
    const legs = walk.legs.slice(1, length);
    const last = legs[legs.length - 1];
    const isOwn = isOwnText(names, last);
    if (isOwn && length === 2) return;
    const key = legs.map(({ property, direction }) => property + direction).join();
    if (!paths.has(key)) paths.set(key, pathWords(names, legs));
    const path = paths.get(key)!;
    const line = lines.get(path) ?? { own: new Set(), others: new Set() };
    lines.set(path, line);
    (isOwn ? line.own : line.others).add(last.node);
  });
  // A connector's own text, such as "1889", sums up the bare values beside it, such as that year's first and last day.
  if (names.text(node) !== undefined) lines.delete('');
  const all = [...lines].map(([path, { own, others }]) => ({
    path,
    nodes: [...own, ...[...others].filter((other) => own.size === 0 || !facts.graph.isLiteral(other))],
  }));
  // A line without words of its own continues the page's property, so it leads.
  all.sort((a, b) => Number(b.path === '') - Number(a.path === ''));
  const details = all.slice(0, MAX_DETAILS).map(({ path, nodes }) => ({
    path,
    nodes: nodes.slice(0, MAX_VALUES).map((value) => names.node(value)),
  }));
  const count = (list: { nodes: unknown[] }[]): number =>
    list.reduce((sum, { nodes }) => sum + nodes.length, 0);
  return { details, more: count(all) - count(details) };
}
