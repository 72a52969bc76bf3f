import type { NodeRef } from '../../../catalog/refs.ts';
import type { Comparison, FeatureRow, Hop, Side } from '../../../answers/answers.ts';
import { ROOTS, type Root } from './scene.ts';

/** What one node of the picture can stand for: the rows that end on one node, or the words of one pair of texts. */
export interface Feature {
  id: string;
  node: NodeRef;
  paths: Partial<Record<Root, Hop[]>>;
  rows: FeatureRow[];
  contribution: number;
  /** The row that it lies behind, and whose contribution includes its own. */
  behind?: number;
  words?: Feature[];
}

/** What the graph does not state, a path ends with as a derived hop: a `word`, a value `close to` another, and so on. */
export const isDerived = (hop: Hop | undefined, ...labels: string[]): boolean =>
  hop?.property.derived === true && labels.includes(hop.property.label);
export const isWord = (hop?: Hop): boolean => isDerived(hop, 'word', 'spelling');

const termsOf = (path: Hop[] = []): string[] => path.map(({ node }) => node.term);

function merged(group: Feature[]): Feature {
  const contribution = group.reduce((sum, feature) => sum + feature.contribution, 0);
  const whole = { ...group[0], rows: group.flatMap(({ rows }) => rows), contribution };
  if (group.length === 1 || !isWord(whole.paths.a?.at(-1))) return whole;
  const label = group.map(({ node }) => node.label).join(' ');
  return { ...whole, id: `words ${whole.id}`, node: { ...whole.node, label }, words: group };
}

/** The features of one side, in the order in which they earn a place. */
export function featuresOf({ features, measure }: Comparison, side: Side): Feature[] {
  const { rows } = features[side];
  const behindThem = rows.flatMap(({ id, behind }) => behind?.rows.map((row) => ({ ...row, id })) ?? []);
  const groups = new Map<string, Feature[]>();
  for (const [at, row] of [...rows, ...behindThem].entries()) {
    const behind = at < rows.length ? undefined : row.id;
    const { node, contribution } = row;
    const paths = { a: row.a?.path, b: row.b?.path };
    const end = isWord(paths.a?.at(-1)) ? -1 : undefined;
    const key = JSON.stringify([behind, end, ROOTS.map((root) => termsOf(paths[root]).slice(0, end))]);
    const id = `${side} ${at < rows.length ? row.id : `${key} ${node.term}`}`;
    groups.set(key, [...(groups.get(key) ?? []), { id, node, paths, rows: [row], contribution, behind }]);
  }
  const all = [...groups.values()].map(merged);
  // A profile's own rows come in their order, in which a heavy text can follow a light fact.
  if (measure === 'profile' && side !== 'shared') return all;
  const weight = (feature: Feature): number =>
    feature.behind === undefined ? feature.rows.reduce((sum, row) => sum + row.weight, 0) : 0;
  return all.sort((one, other) => weight(other) - weight(one));
}

/** The nodes that both paths to a feature pass. They lie in the intersection, even if no row lists them. */
export function waypointsOf({ paths: { a = [], b = [] } }: Feature): Feature[] {
  return a.slice(0, -1).flatMap(({ node }, at) => {
    const inB = termsOf(b).slice(0, -1).indexOf(node.term);
    if (inB < 0 || node.shape === 'literal' || node.shape === 'blank') return [];
    const paths = { a: a.slice(0, at + 1), b: b.slice(0, inB + 1) };
    return { id: `shared ${node.term}`, node, paths, rows: [], contribution: 0 };
  });
}
