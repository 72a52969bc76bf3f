import { namesOf } from './arrivals.ts';
import type { Choice } from './choose.ts';
import type { Mark } from './marks.ts';
import { LABEL_GAP, ROOTS, type Root } from './scene.ts';
import { FONTS, tidy, type Ruler } from './text.ts';

export const WIDTHS = {
  margin: 8,
  /** Between a tag and a plate: room for a fork and an arrowhead. */
  fork: 19,
  tagPadding: 4,
  /** The part of a plate that holds the symbol. */
  symbol: 27,
  platePadding: 7,
  ownSymbol: 9,
  /** From an own symbol's centre to the lanes. */
  ownFork: 28,
};

/** Distances from the middle of the picture, the same to the left and to the right. */
export interface Frame {
  plate: number;
  /** The outer end of the room for the shared column's tags. */
  tags: number;
  /** The outer end of the lanes, in which edges run up and down. */
  lanes: number;
  edge: number;
  sharedLabel: number;
  ownLabel: number;
  tagLabel: number;
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const parentsOf = ({ arrivals }: Choice, root: Root): Mark[] => [
  ...new Set([...arrivals[root].values()].flatMap(({ parent }) => parent ?? [])),
];

/** Divides the width by need; when it is short, the shared column comes first. */
export function frameOf(choice: Choice, width: number, own: boolean, ruler: Ruler): Frame {
  const widest = (marks: Mark[]): number =>
    Math.max(0, ...marks.map((mark) => ruler(tidy(mark.node.label), FONTS.feature)));
  const { shared, a, b } = choice.marks;
  const tagNeed = ROOTS.flatMap((root) =>
    shared.map((mark) => ruler(tidy(namesOf(choice.arrivals[root].get(mark)!)[0]), FONTS.small)),
  );
  const parents = Math.max(...ROOTS.map((root) => parentsOf(choice, root).length));
  const plateChrome = WIDTHS.symbol + WIDTHS.platePadding;
  const tagChrome = WIDTHS.fork + 2 * WIDTHS.tagPadding;
  const ownChrome = own ? WIDTHS.ownFork + WIDTHS.ownSymbol / 2 + LABEL_GAP : 0;
  const edge = width / 2 - WIDTHS.margin;
  const lanes = clamp(12 + parents * 5, 12, Math.max(14, width / 22));

  const free = 2 * (edge - lanes - tagChrome - ownChrome) - plateChrome;
  const tagLabel = clamp(Math.max(...tagNeed), 24, free * (own ? 0.135 : 0.23));
  const forLabels = free - 2 * tagLabel;
  const ownNeed = own ? Math.min(Math.max(widest([...a, ...b]), 90), forLabels * 0.315) : 0;
  const sharedLabel = Math.min(Math.max(widest(shared), 120), forLabels - 2 * ownNeed, 340);
  const spare = (forLabels - sharedLabel) / 2 - ownNeed;
  // Room that no label needs lengthens the edges a little, and the rest is margin.
  const slack = clamp(
    own ? Math.min(spare, (forLabels - sharedLabel) / 2 - widest([...a, ...b])) : spare,
    0,
    48,
  );

  const plate = (sharedLabel + plateChrome) / 2;
  const tags = plate + tagChrome + tagLabel + slack;
  return {
    plate,
    tags,
    lanes: tags + lanes,
    edge,
    sharedLabel,
    tagLabel: tagLabel + slack,
    ownLabel: edge - tags - lanes - ownChrome,
  };
}
