import { formatScore } from '../kit/index.ts';
import { ACROSS, layOut } from './layout/layout.ts';
import { boxesOf, shift, textAt, type Scene, type SceneNode } from './layout/scene.ts';
import { FONTS, typesetter, type Label } from './layout/text.ts';
import { LEGEND_SHAPES, legendOf } from './legend.ts';
import { moved, type Offsets } from './moving.ts';
import type { Laid } from './use-scene.ts';

const WIDTH = 1200;
const MARGIN = 20;
const TITLE = { size: 20, weight: 600 } as const;

/** The picture for a file: the same nodes with whole labels, under a title and above a legend. */
export function posterOf(
  { comparison, options }: Pick<Laid, 'comparison' | 'options'>,
  dataset: string,
  offsets: Offsets,
): Scene {
  const { a, b, score, cut, measure, k } = comparison;
  const wholeAt = Math.max(WIDTH, Math.floor(options.room.width));
  // What was dragged on a narrow screen was dragged in another arrangement.
  const dragged = options.room.width < ACROSS ? new Map() : offsets;
  const scene = moved(layOut(comparison, { ...options, wholeAt }), dragged);
  // A dragged node may lie outside the regions.
  const boxes = scene.nodes.flatMap((node) => [
    ...boxesOf(node),
    ...(node.plate ? [{ ...node.plate, x: node.x + node.plate.x, y: node.y + node.plate.y }] : []),
  ]);
  const left = Math.min(0, ...boxes.map((box) => box.x - box.width / 2));
  const top = Math.min(0, ...boxes.map((box) => box.y - box.height / 2));
  const width = Math.ceil(Math.max(wholeAt, ...boxes.map((box) => box.x + box.width / 2)) - left);
  const height = Math.max(scene.height, ...boxes.map((box) => box.y + box.height / 2)) - top;
  const set = typesetter(options.ruler, true);
  const notes: SceneNode[] = [];
  let y = MARGIN;
  const note = (
    kind: 'title' | 'name' | 'caption',
    label: Label,
    x: number,
    symbol?: SceneNode['symbol'],
  ): void => {
    const texts = [textAt(kind, label, symbol ? 9 : 0, 'left')];
    notes.push({
      id: `note-${notes.length}`,
      role: 'note',
      side: 'shared',
      x,
      y: y + label.height / 2,
      symbol,
      texts,
    });
  };

  const scored = set(`Similarity ${cut ? '≈ ' : ''}${formatScore(score)}`, TITLE, width);
  const title = set(`${a.label} and ${b.label}`, TITLE, width - scored.width - 3 * MARGIN);
  note('title', title, MARGIN + 8);
  note('name', scored, width + MARGIN - 8 - scored.width);
  y += title.height + 4;
  const how = measure === 'walk' ? `by links within radius ${k}` : 'by the automatic measure';
  const source = set(`In ${dataset}, ${how}`, FONTS.feature, width - MARGIN);
  note('caption', source, MARGIN + 8);
  y += source.height + 12;

  shift([...scene.nodes, ...new Set(scene.edges.flatMap(({ points }) => points))], MARGIN - left, y - top);
  y += height + 10;
  let x = MARGIN + 14;
  for (const [at, words] of [...LEGEND_SHAPES, ...legendOf(comparison, scene)].entries()) {
    const label = set(words, FONTS.feature, width);
    const shape = LEGEND_SHAPES.at(at);
    note('caption', label, x, shape && { shape, size: 8 });
    x += label.width + 28;
  }
  return {
    ...scene,
    width: width + 2 * MARGIN,
    height: Math.ceil(y + 14 + MARGIN),
    nodes: [...scene.nodes, ...notes],
  };
}
