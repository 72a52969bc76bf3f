import { useEffect, useImperativeHandle, useLayoutEffect, useState, type ReactNode, type Ref } from 'react';
import type { Comparison, Side } from '../../answers/answers.ts';
import type { Scene, Subject } from './layout/scene.ts';
import { tidy } from './layout/text.ts';
import styles from './Picture.module.css';
import { toPng } from './png.ts';
import { toSvg } from './svg.ts';
import { useCytoscape } from './use-cytoscape.ts';
import { useElements } from './use-elements.ts';
import { useLighting } from './use-lighting.ts';
import { usePalette } from './use-palette.ts';
import { usePointer } from './use-pointer.ts';
import { useRoom } from './use-room.ts';
import { useRuler } from './use-ruler.ts';
import { useScene } from './use-scene.ts';
import { useViewport, ZOOM_STEP } from './use-viewport.ts';
import { fit, reveal, zoomBy } from './viewport.ts';

export interface PictureHandle {
  zoom(direction: 1 | -1): void;
  fit(): void;
  png(): Promise<Blob>;
  svg(): Blob;
}

interface Props {
  comparison: Comparison;
  onlyShared: boolean;
  /** How many nodes of each side to draw beyond those that fit. */
  extra: Record<Side, number>;
  /** Its paths are lit. */
  lit?: Subject;
  /** It is drawn even if it would fold. */
  selected?: Subject;
  onPoint(subject?: Subject): void;
  onPress(subject?: Subject): void;
  onOpen(subject: Subject): void;
  /** Gets the comparison that is on screen, or nothing while a drawing is under way. */
  onDrawn(comparison?: Comparison): void;
  ref: Ref<PictureHandle | undefined>;
}

const MIN_HEIGHT = 200;

function nodeFor(scene: Scene | undefined, subject: Subject | undefined): string | undefined {
  if (subject?.kind === 'feature') return scene?.homes.get(subject.feature);
  return subject && scene?.subjects.has(subject.id) ? subject.id : undefined;
}

export function Picture(props: Props): ReactNode {
  const { comparison, onlyShared, extra, lit, selected, onDrawn, ref } = props;
  const [cy, container] = useCytoscape();
  const room = useRoom(cy?.container());
  const palette = usePalette();
  const ruler = useRuler(palette.font);
  const feature = selected?.kind === 'feature' ? selected.feature : undefined;
  const { scene, scale, view, outdated } = useScene(comparison, { room, ruler, onlyShared, extra, feature });
  const drawing = useElements(cy, scene, palette);
  const drawn = drawing && !outdated ? comparison : undefined;
  useLayoutEffect(() => onDrawn(drawn), [onDrawn, drawn]);
  useViewport(cy, scene, scale, view, room);
  useLighting(drawing, lit?.kind === 'root' ? undefined : nodeFor(scene, lit));

  // The newest of these decides what is in view: a selected node, or the end of a column that was just opened.
  const [opened, setOpened] = useState<Side>();
  const wanted = nodeFor(scene, selected) ?? (opened && extra[opened] > 0 ? scene?.ends[opened] : undefined);
  useEffect(() => void (drawing && wanted && reveal(drawing.cy, drawing.scene, wanted)), [drawing, wanted]);

  const subjectAt = (id?: string): Subject | undefined => (id === undefined ? id : scene?.subjects.get(id));
  usePointer(cy, {
    point: (id) => props.onPoint(subjectAt(id)),
    press(id) {
      const subject = subjectAt(id);
      if (subject?.kind === 'fold') setOpened(subject.side);
      props.onPress(subject);
    },
    pressTwice(id) {
      const subject = subjectAt(id);
      // Two quick presses on a fold end on whatever has taken its place.
      if (subject && nodeFor(scene, selected) === id) props.onOpen(subject);
    },
  });

  const title = `${tidy(comparison.a.label)} compared with ${tidy(comparison.b.label)}`;
  useImperativeHandle(
    ref,
    () =>
      cy &&
      scene && {
        zoom: (direction: number) => zoomBy(cy, scene, ZOOM_STEP ** direction),
        fit: () => fit(cy, scene, scale),
        png: () => toPng(scene, palette),
        svg: () => new Blob([toSvg(scene, palette, title)], { type: 'image/svg+xml' }),
      },
    [cy, scene, scale, palette, title],
  );

  // A small scene leaves the rest of its room to the table.
  const height =
    room && scene && Math.min(room.height, Math.max(MIN_HEIGHT, Math.ceil(scene.height * scale)));
  return (
    <div
      className={styles.frame}
      style={{ height }}
      role="img"
      aria-label={`${title}. The table lists the same features.`}
      tabIndex={0}
    >
      <div ref={container} className={styles.canvas} data-testid="picture" aria-busy={!drawn} />
    </div>
  );
}
