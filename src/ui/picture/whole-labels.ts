import { boxesOf, clamp, textAt, type Box, type Scene, type SceneNode, type Text } from './layout/scene.ts';
import { FONTS, lineHeight, type Label, type Typesetter } from './layout/text.ts';

const TIP_WIDTH = 300;
const PADDING = 7;

const isCut = ({ lines, whole }: Label): boolean =>
  lines.join('').replaceAll(' ', '') !== whole.replaceAll(' ', '');

/** Zooming in makes a cut label's box larger but not its print, until the whole label fits. */
export function magnified(scene: Scene, zoom: number, set: Typesetter): Scene {
  if (zoom <= 1) return scene;
  const refit = (old: Text): Text => {
    let label: Label = old;
    for (let size = old.font.size - 0.5; isCut(label) && size >= old.font.size / zoom; size -= 0.5) {
      const font = { ...old.font, size };
      label = set(old.whole, font, old.width, Math.floor(old.height / lineHeight(font)));
    }
    return { ...old, ...label };
  };
  return { ...scene, nodes: scene.nodes.map((node) => ({ ...node, texts: node.texts.map(refit) })) };
}

/** If a label of the node is cut, a plate in `view` that has them whole. It is above the node, where there is room. */
export function tipFor(node: SceneNode, view: Box, zoom: number, set: Typesetter): SceneNode | undefined {
  if (!node.texts.some(isCut)) return undefined;
  const font = { ...FONTS.feature, size: FONTS.feature.size / Math.max(1, zoom) };
  const room = Math.round(Math.min(TIP_WIDTH / Math.max(1, zoom), view.width - 4 * PADDING));
  const parts = (['caption', 'name'] as const).flatMap((kind) => {
    const found = node.texts.find((each) => each.kind === kind);
    return found ? { kind, label: set(found.whole, font, room, Infinity) } : [];
  });
  const width = Math.max(...parts.map(({ label }) => label.width)) + 2 * PADDING;
  const height = parts.reduce((sum, { label }) => sum + label.height, 2 * PADDING);
  let top = PADDING - height / 2;
  const texts = parts.map(({ kind, label }) => ({
    ...textAt(kind, label, PADDING - width / 2, 'left'),
    y: (top += label.height) - label.height / 2,
  }));
  const boxes = boxesOf(node);
  const above = Math.min(...boxes.map((box) => box.y - box.height / 2)) - 7 - height / 2;
  const below = Math.max(...boxes.map((box) => box.y + box.height / 2)) + 7 + height / 2;
  const [spareX, spareY] = [(view.width - width) / 2 - 2, (view.height - height) / 2 - 2];
  const x = clamp(boxes[1].x, view.x - spareX, view.x + spareX);
  const y = clamp(above >= view.y - spareY ? above : below, view.y - spareY, view.y + spareY);
  return { id: 'tip', role: 'tip', side: node.side, x, y, plate: { x: 0, y: 0, width, height }, texts };
}
