import type { Comparison, Hop, Side } from '../../../answers/answers.ts';
import { featuresOf, isDerived, isWord, waypointsOf, type Feature } from './features.ts';
import { ROOTS, SIDES, type Root } from './scene.ts';

/** A node of the picture, before it has a place in pixels. */
export interface Mark extends Feature {
  side: Side;
  /** `between` is on the way from a root to the middle. What leads nowhere shared is `outside`. */
  zone: 'root' | 'middle' | 'between' | 'outside';
  /** How each root reaches it. */
  links: Partial<Record<Root, Link>>;
  under?: Mark;
  isContext?: boolean;
  /** The ids of the feature rows that it shows. */
  shows: number[];
  /** These three are set by `wordingOf`, once all marks are chosen. */
  name: string;
  caption: string;
  /** At the end of its card: its distances, or a sign that it opens. */
  note?: string;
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
  /** How many nodes may lie between a root and the middle, on one path and in all, and if they may branch outwards. */
  between: { deep: number; most: number; branches: boolean };
  /** A feature row to draw in any case. */
  feature?: number;
  /** The own links of each expanded node, by its term. A node of words goes by its id, and needs none. */
  expanded?: ReadonlyMap<string, Hop[]>;
}

const NO_ROWS = { paths: {}, rows: [], contribution: 0 };

/** The marks from one back to a root, without the root. */
export const chainOf = (mark: Mark, root: Root): Mark[] =>
  mark.links[root] ? [mark, ...chainOf(mark.links[root].from, root)] : [];
export const depthOf = (mark: Mark): number =>
  mark.zone === 'between' ? chainOf(mark, mark.side as Root).length : 0;

/** Returns a function that decides, for any wishes, which nodes are drawn and how they are linked. */
export function markChooser(comparison: Comparison): (wishes: Wishes) => Mark[] {
  const [shared, a, b] = SIDES.map((side) => featuresOf(comparison, side));
  const byTerm = (list: Feature[]): Map<string, Feature> =>
    new Map(list.toReversed().flatMap((each) => (each.words ? [] : [[each.node.term, each]])));
  const known = { shared: byTerm([...shared, ...shared.flatMap(waypointsOf)]), a: byTerm(a), b: byTerm(b) };

  /** The places on a path, before its end, of the nodes that are worth drawing. */
  const stopsOn = (root: Root, path: Hop[]): number[] =>
    [...path.keys()].slice(0, -1).filter((at) => {
      const [{ node }, next] = [path[at], path[at + 1]];
      // A connector only holds a path together, and a value is drawn as part of what is derived from it.
      if (node.shape === 'blank') return known[root].has(node.term) || known.shared.has(node.term);
      if (!isWord(next)) return !next.property.derived;
      return node.shape !== 'literal' || (at === 0 && node.label !== comparison[root].label);
    });
  const linkFrom = (root: Root, from: Mark, path: Hop[], after: number): Link => ({
    from,
    hops: path.slice(after + 1),
    skips: stopsOn(root, path).some((at) => at > after),
  });
  /** Only a shorter path may lead the way, or two nodes could wait for each other. */
  const featureAt = (side: Side, root: Root, path: Hop[], at: number): Feature | undefined =>
    [known[side].get(path[at].node.term)].find((found) => found && found.paths[root]!.length <= at + 1);
  const idAt = (root: Root, { node }: Hop): string =>
    known[root].get(node.term)?.id ?? `${root} ${node.term}`;

  return ({ counts, between, feature: wanted, expanded }) => {
    const marks = new Map<string, Mark>();
    const where = (test: (mark: Mark) => boolean): Mark[] => [...marks.values()].filter(test);
    function add(feature: Feature, side: Side, zone: Mark['zone'], more?: Partial<Mark>): Mark {
      const shows = feature.behind === undefined ? feature.rows.map(({ id }) => id) : [];
      marks.set(feature.id, { ...feature, side, zone, links: {}, shows, name: '', caption: '', ...more });
      return marks.get(feature.id)!;
    }

    function inwards(root: Root, path: Hop[]): Link {
      const stops = stopsOn(root, path);
      const met = stops.filter((at) => featureAt('shared', root, path, at));
      const last = stops.at(-1)!;
      if (met.includes(last))
        return linkFrom(root, drawShared(featureAt('shared', root, path, last)!), path, last);
      // A path that leaves the middle again is dashed from before it first got there.
      const own = stops.filter((at) => at < (met[0] ?? Infinity));
      let after = own.findLast((at) => marks.has(idAt(root, path[at]))) ?? -1;
      let from = marks.get(after < 0 ? root : idAt(root, path[after]))!;
      for (const at of own.filter((each) => each > after)) {
        const [id, { node }, way] = [idAt(root, path[at]), path[at], path.slice(0, at + 1)];
        const isFull = where(({ side, zone }) => side === root && zone === 'between').length >= between.most;
        if (isFull || depthOf(from) >= between.deep || marks.has(id)) break;
        const stop = known[root].get(node.term) ?? { ...NO_ROWS, id, node, paths: { [root]: way } };
        from = add(stop, root, 'between', { links: { [root]: linkFrom(root, from, way, after) } });
        after = at;
      }
      return linkFrom(root, from, path, after);
    }

    function drawShared(feature: Feature): Mark {
      if (marks.has(feature.id)) return marks.get(feature.id)!;
      const mark = add(feature, 'shared', 'middle');
      const parents = ROOTS.map((root) => (mark.links[root] = inwards(root, feature.paths[root]!)).from);
      const isBelow = (other?: Mark): boolean => !!other && (other === mark || isBelow(other.under));
      mark.under = parents.find((from) => from.zone === 'middle' && !isBelow(from));
      return mark;
    }

    const canBranch = (mark: Mark): boolean => depthOf(mark) <= (between.branches ? 1 : 0);
    function drawOwn(root: Root, feature: Feature): Mark {
      if (marks.has(feature.id)) return marks.get(feature.id)!;
      const path = feature.paths[root]!;
      let link = linkFrom(root, marks.get(root)!, path, -1);
      for (let at = path.length - 2; at >= 0 && link.from.zone === 'root'; at--) {
        const before = featureAt(root, root, path, at);
        const from = before ? drawOwn(root, before) : marks.get(idAt(root, path[at]));
        if (from && canBranch(from)) link = linkFrom(root, from, path, at);
      }
      const under = link.from.zone === 'outside' ? link.from : undefined;
      return add(feature, root, 'outside', { links: { [root]: link }, under });
    }

    function expand(mark: Mark, hops: Hop[]): void {
      const roots = mark.side === 'shared' ? ROOTS : [mark.side];
      const each = <T>(of: (root: Root) => T): object =>
        Object.fromEntries(roots.map((root) => [root, of(root)]));
      const under = mark.zone === 'middle' || mark.zone === 'outside' ? mark : undefined;
      const hang = (feature: Feature, link: Link): Mark =>
        add(feature, mark.side, under?.zone ?? 'outside', {
          links: each(() => link),
          under,
          isContext: !mark.words,
        });
      for (const word of mark.words ?? []) hang(word, { from: mark, hops: [], skips: false });
      const follows = (one: Mark, other: Mark): boolean =>
        roots.some((root) => one.links[root]?.from === other);
      const drawn = where((other) => follows(mark, other) || follows(other, mark)).map(
        ({ node }) => node.term,
      );
      for (const [at, hop] of hops.filter(({ node }) => !drawn.includes(node.term)).entries()) {
        const pathFrom = (root: Root): Hop[] => [...(mark.paths[root] ?? []), hop];
        const far = { from: marks.get(roots[0])!, hops: pathFrom(roots[0]), skips: true };
        const link = canBranch(mark) ? { from: mark, hops: [hop], skips: false } : far;
        hang({ ...NO_ROWS, id: `${mark.id} ${at}`, node: hop.node, paths: each(pathFrom) }, link);
      }
    }

    const chosen = (list: Feature[], count: number): Feature[] =>
      list.filter(
        ({ rows, behind }, at) => at < count || rows.some(({ id }) => id === wanted && id !== behind),
      );
    for (const id of ROOTS) add({ ...NO_ROWS, id, node: comparison[id] }, id, 'root');
    for (const feature of chosen(shared, counts.shared)) drawShared(feature);
    for (const root of ROOTS) {
      // A root shows its own name, and "2006 ≈ 2009" shows both years.
      const close = where(({ paths }) => isDerived(paths[root]?.at(-1), 'close to'));
      const untold = { a, b }[root].filter(({ id, node, rows }) => {
        const isName = node.shape === 'literal' && node.label === comparison[root].label;
        const home = isName
          ? marks.get(root)
          : close.find(({ paths }) => paths[root]!.at(-2)?.node.term === node.term);
        home?.shows.push(...rows.map((row) => row.id));
        return !home && !marks.has(id);
      });
      for (const feature of chosen(untold, counts[root])) drawOwn(root, feature);
    }
    // Iterating the map also meets the marks that this adds, which may be expanded in turn.
    const waiting = new Set(expanded?.keys());
    for (const mark of marks.values()) {
      const key = mark.words ? mark.id : mark.node.term;
      if (waiting.delete(key)) expand(mark, expanded!.get(key)!);
    }
    return [...marks.values()];
  };
}
