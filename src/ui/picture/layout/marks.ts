import type { NodeRef } from '../../../catalog/refs.ts';
import type { Comparison, Hop, Side } from '../../../answers/answers.ts';
import { featuresOf, isWord, waypointsOf, type Feature } from './features.ts';
import { ROOTS, type Root } from './scene.ts';

/** A node of the picture, before it has a place in pixels. */
export interface Mark extends Feature {
  side: Side;
  /** `between` is on the way from a root to the middle. What leads nowhere shared is `outside`. */
  zone: 'root' | 'middle' | 'between' | 'outside';
  /** How each root reaches it. */
  links: Partial<Record<Root, Link>>;
  under?: Mark;
  isContext?: boolean;
}

/** The hops from the nearest drawn node of a path. It `skips` if one of them leads to a node that is not drawn. */
export interface Link {
  from: Mark;
  hops: Hop[];
  skips: boolean;
}

export interface Wishes {
  /** How many features of each side to draw, besides those on the way to them. */
  counts: Record<Side, number>;
  /** How many nodes may lie between a root and the middle: on one path, and in all. */
  between: { deep: number; most: number };
  /** Whether a node next to a root can have links outwards too. */
  branches: boolean;
  /** A feature row to draw in any case. */
  feature?: number;
  /** The own links of each expanded node, by its term. A node of words goes by its id, and needs none. */
  expanded: ReadonlyMap<string, Hop[]>;
}

export const MAX_CONTEXT = 8;
/** A shared node that would hang deeper gets a card of its own. */
const MAX_INDENT = 3;
export const indentOf = ({ under }: Mark): number => (under ? indentOf(under) + 1 : 0);
/** For a mark between a root and the middle, its place on the way, from 1. */
export const depthOf = ({ zone, side, links }: Mark): number =>
  zone === 'between' ? depthOf(links[side as Root]!.from) + 1 : 0;

/** Returns a function that decides, for any wishes, which nodes are drawn and how they are linked. */
export function markChooser(comparison: Comparison): (wishes: Wishes) => Mark[] {
  const [shared, a, b] = (['shared', 'a', 'b'] as const).map((side) => featuresOf(comparison, side));
  const byTerm = (list: Feature[]): Map<string, Feature> =>
    new Map(list.toReversed().flatMap((each) => (each.words ? [] : [[each.node.term, each]])));
  const known = { shared: byTerm([...shared, ...shared.flatMap(waypointsOf)]), a: byTerm(a), b: byTerm(b) };

  /** A connector only holds a path together, and a value is drawn as part of what is derived from it. */
  function goesUnseen(root: Root, path: Hop[], at: number): boolean {
    const [{ node }, next] = [path[at], path[at + 1]];
    if (node.shape === 'blank') return !known[root].has(node.term) && !known.shared.has(node.term);
    if (!next?.property.derived) return false;
    if (!isWord(next)) return true;
    return node.shape === 'literal' && (at > 0 || node.label === comparison[root].label);
  }

  return ({ counts, between, branches, feature: wanted, expanded }) => {
    const marks = new Map<string, Mark>();
    const add = (mark: Mark): Mark => (marks.set(mark.id, mark), mark);
    const blank = { paths: {}, rows: [], contribution: 0, links: {} };
    for (const id of ROOTS) add({ ...blank, id, node: comparison[id], side: id, zone: 'root' });

    const featureAt = (side: Side, root: Root, path: Hop[], at: number): Feature | undefined => {
      const found = known[side].get(path[at].node.term);
      // Only a shorter path may lead the way, or two nodes could wait for each other.
      return found && found.paths[root]!.length <= at + 1 ? found : undefined;
    };
    const linkFrom = (root: Root, from: Mark, path: Hop[], start: number, end = path.length): Link => {
      const hops = path.slice(start, end);
      return { from, hops, skips: hops.slice(1).some((_, at) => !goesUnseen(root, path, start + at)) };
    };
    const stopAt = (root: Root, path: Hop[], at: number): Feature => {
      const { node } = path[at];
      const paths = { [root]: path.slice(0, at + 1) };
      return known[root].get(node.term) ?? { ...blank, id: `${root} ${node.term}`, node, paths };
    };

    function inwards(root: Root, path: Hop[]): Link {
      const seen = [...path.keys()].slice(0, -1).filter((at) => !goesUnseen(root, path, at));
      const met = seen.find((at) => featureAt('shared', root, path, at));
      const last = seen.length > 0 ? featureAt('shared', root, path, seen.at(-1)!) : undefined;
      if (last) return linkFrom(root, drawShared(last), path, seen.at(-1)! + 1);
      // A path that leaves the middle again is dashed from where it first came near.
      const before = seen.filter((at) => at < (met ?? Infinity));
      const drawn = before.findLast((at) => marks.has(stopAt(root, path, at).id)) ?? -1;
      let [from, start] = [marks.get(drawn < 0 ? root : stopAt(root, path, drawn).id)!, drawn + 1];
      for (const at of before.filter((each) => each > drawn)) {
        const stop = stopAt(root, path, at);
        const count = [...marks.values()].filter(
          ({ side, zone }) => side === root && zone === 'between',
        ).length;
        if (depthOf(from) >= between.deep || count >= between.most || marks.has(stop.id)) break;
        const links = { [root]: linkFrom(root, from, path, start, at + 1) };
        [from, start] = [add({ ...stop, side: root, zone: 'between', links }), at + 1];
      }
      return linkFrom(root, from, path, start);
    }

    const drawing = new Set<Feature>();
    function drawShared(feature: Feature): Mark {
      if (drawing.has(feature)) return marks.get(feature.id)!;
      drawing.add(feature);
      const mark = add({ ...feature, side: 'shared', zone: 'middle', links: {} });
      for (const root of ROOTS) mark.links[root] = inwards(root, feature.paths[root]!);
      const parents = ROOTS.map((root) => mark.links[root]!.from);
      const isAbove = (other?: Mark): boolean =>
        other !== undefined && (other === mark || isAbove(other.under));
      mark.under = parents.find((from) => from.zone === 'middle' && !isAbove(from));
      return mark;
    }

    const canBranch = (mark: Mark): boolean => mark.zone !== 'between' || (branches && depthOf(mark) === 1);
    function drawOwn(root: Root, feature: Feature): Mark {
      if (marks.has(feature.id)) return marks.get(feature.id)!;
      const path = feature.paths[root]!;
      let link = linkFrom(root, marks.get(root)!, path, 0);
      for (let at = path.length - 2; at >= 0 && link.from.zone === 'root'; at--) {
        const before = featureAt(root, root, path, at);
        const from = before ? drawOwn(root, before) : marks.get(stopAt(root, path, at).id);
        if (from && canBranch(from)) link = linkFrom(root, from, path, at + 1);
      }
      const under = link.from.zone === 'outside' ? link.from : undefined;
      return add({ ...feature, side: root, zone: 'outside', links: { [root]: link }, under });
    }

    function expand(mark: Mark, hops: Hop[]): void {
      const roots = ROOTS.filter((root) => mark.side === root || mark.side === 'shared');
      const under = mark.zone === 'middle' || mark.zone === 'outside' ? mark : undefined;
      const hang = (feature: Feature, link: Link): void => {
        const links = Object.fromEntries(roots.map((root) => [root, link]));
        add({
          ...feature,
          side: mark.side,
          zone: under?.zone ?? 'outside',
          links,
          under,
          isContext: !mark.words,
        });
      };
      for (const word of mark.words ?? []) hang(word, { from: mark, hops: [], skips: false });
      const linked = [...marks.values()].flatMap((other) =>
        Object.values(other.links).flatMap(({ from }) =>
          other === mark ? from : from === mark ? other : [],
        ),
      );
      const fresh = hops.filter(({ node }) => !linked.some((other) => other.node.term === node.term));
      const first = (hop: Hop): number => fresh.findIndex(({ property }) => property === hop.property);
      for (const [at, hop] of fresh
        .slice(0, MAX_CONTEXT)
        .sort((x, y) => first(x) - first(y))
        .entries()) {
        const paths = Object.fromEntries(roots.map((root) => [root, [...(mark.paths[root] ?? []), hop]]));
        const link = canBranch(mark)
          ? { from: mark, hops: [hop], skips: false }
          : { from: marks.get(roots[0])!, hops: paths[roots[0]], skips: true };
        hang({ ...blank, id: `${mark.id} ${at}`, node: hop.node, paths }, link);
      }
    }

    const chosen = (list: Feature[], count: number): Feature[] =>
      list.filter(
        ({ rows, behind }, at) =>
          at < count || (behind === undefined && rows.some(({ id }) => id === wanted)),
      );
    for (const feature of chosen(shared, counts.shared)) drawShared(feature);
    for (const mark of marks.values()) if (indentOf(mark) > MAX_INDENT) mark.under = undefined;
    for (const root of ROOTS) {
      const all = [...marks.values()];
      const isTold = ({ id, node }: Feature): boolean =>
        marks.has(id) || all.some((mark) => showsValue(mark, root, node));
      const own = { a, b }[root];
      for (const feature of [
        ...chosen(
          own.filter((each) => !isTold(each)),
          counts[root],
        ),
        ...chosen(own, 0),
      ])
        drawOwn(root, feature);
    }
    // Iterating the map also meets the marks that this adds, which may be expanded in turn.
    const waiting = new Map(expanded);
    for (const mark of marks.values()) {
      const key = mark.words ? mark.id : mark.node.term;
      if (waiting.has(key)) expand(mark, waiting.get(key)!);
      waiting.delete(key);
    }
    return [...marks.values()];
  };
}

/** Whether a mark shows one of a root's own values in passing: a root its name, and "2006 ≈ 2009" both years. */
export function showsValue({ id, zone, node, paths }: Mark, root: Root, value: NodeRef): boolean {
  if (zone === 'root') return id === root && value.shape === 'literal' && value.label === node.label;
  const [before, last] = [-2, -1].map((at) => paths[root]?.at(at));
  return (
    Boolean(last?.property.derived) && last!.property.label === 'close to' && before?.node.term === value.term
  );
}
