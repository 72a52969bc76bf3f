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

/** A width that holds most labels: one very long label should not squeeze everything else. */
function usualWidth(marks: Mark[], share: number, ruler: Ruler): number {
  const widths = marks
    .map((mark) => ruler(tidy(mark.label), FONTS.feature))
    .sort((one, other) => one - other);
  return Math.min(widths.at(-1) ?? 0, 1.4 * (widths[Math.ceil((widths.length - 1) * share)] ?? 0));
}

/** Divides the width by need; when it is short, each part gets no more than its share. */
export function frameOf(choice: Choice, width: number, own: boolean, ruler: Ruler): Frame {
  const { shared, a, b } = choice.marks;
  const tagWidths = ROOTS.flatMap((root) =>
    shared.map((mark) => ruler(tidy(namesOf(choice.arrivals[root].get(mark)!)[0]), FONTS.small)),
  );
  const parents = Math.max(...ROOTS.map((root) => parentsOf(choice, root).length));
  const plateChrome = WIDTHS.symbol + WIDTHS.platePadding;
  const tagChrome = WIDTHS.fork + 2 * WIDTHS.tagPadding;
  // Without the own sides, the roots still need room to overhang their lanes.
  const ownChrome = own ? WIDTHS.ownFork + WIDTHS.ownSymbol / 2 + LABEL_GAP : 8;
  const edge = Math.floor(width / 2) - WIDTHS.margin;
  const lanes = clamp(12 + parents * 5, 12, Math.max(14, width / 24));

  const free = 2 * (edge - lanes - tagChrome - ownChrome) - plateChrome;
  const tagLabel = clamp(Math.max(...tagWidths), 24, free * (own ? 0.165 : 0.25));
  const forLabels = free - 2 * tagLabel;
  const ownNeed = own ? Math.max(usualWidth([...a, ...b], 0.75, ruler), 90) : 0;
  const sharedRoom = forLabels - 2 * Math.min(ownNeed, forLabels * 0.31);
  const sharedLabel = Math.min(Math.max(usualWidth(shared, 1, ruler), 120), sharedRoom, 340);
  // Room that no label needs spreads the edges a little, and the rest is margin.
  const slack = clamp((forLabels - sharedLabel) / 2 - ownNeed, 0, 64);
  const forLanes = Math.min(slack * 0.75, parents * 6);

  const plate = Math.ceil((sharedLabel + plateChrome) / 2);
  const tags = Math.ceil(plate + tagChrome + tagLabel + slack - forLanes);
  const outer = Math.floor(tags + lanes + forLanes);
  return {
    plate,
    tags,
    lanes: outer,
    edge,
    sharedLabel,
    tagLabel: tags - plate - tagChrome,
    ownLabel: edge - outer - ownChrome,
  };
}
