import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import type { Comparison, Side } from '../../answers/answers.ts';
import { handleKey, KEYS_IN_WORDS } from './keys.ts';
import type { LayoutOptions } from './layout/layout.ts';
import type { Point, Scene, Subject } from './layout/scene.ts';
import { tidy, typesetter } from './layout/text.ts';
import { legendOf } from './legend.ts';
import { neighbourOf } from './moving.ts';
import styles from './Picture.module.css';
import { toPng } from './png.ts';
import { posterOf } from './poster.ts';
import { toSvg } from './svg.ts';
import { usePalette } from './use-palette.ts';
import { usePointer } from './use-pointer.ts';
import { useRoom } from './use-room.ts';
import { useRuler } from './use-ruler.ts';
import { useScene } from './use-scene.ts';
import { useStage } from './use-stage.ts';
import { useViewport } from './use-viewport.ts';
import { fit, panBy, reveal, ZOOM_STEP, zoomBy } from './viewport.ts';

export interface PictureHandle {
  zoom(direction: 1 | -1): void;
  fit(): void;
  /** Puts every node back, and fits. */
  restore(): void;
  png(dataset: string): Promise<Blob>;
  svg(dataset: string): Blob;
}

interface Props extends Pick<LayoutOptions, 'onlyShared' | 'extra' | 'expanded'> {
  comparison: Comparison;
  /** Its paths are lit. */
  lit?: Subject;
  /** It is drawn even if it would fold. */
  selected?: Subject;
  onPoint(subject?: Subject): void;
  onPress(subject?: Subject): void;
  onOpen(subject: Subject): void;
  onExpand(subject: Subject): void;
  /** Gets the comparison that is on screen, or nothing while a drawing is under way. */
  onDrawn(comparison?: Comparison): void;
  /** Gets the notes that the legend needs for this picture, and whether a node is out of its place. */
  onLegend(notes: string[]): void;
  onMoved(moved: boolean): void;
  ref: Ref<PictureHandle | undefined>;
}

const NUDGE = 12;
const PAN = 60;

function nodeFor(scene: Scene | undefined, subject: Subject | undefined): string | undefined {
  if (subject?.kind === 'feature') return scene?.homes.get(subject.feature);
  return subject && scene?.subjects.has(subject.id) ? subject.id : undefined;
}

export function Picture(props: Props): ReactNode {
  const { comparison, onlyShared, extra, expanded, selected, onDrawn, onLegend, onMoved, ref } = props;
  const [stage, container] = useStage();
  const cy = stage?.cy;
  const room = useRoom(cy?.container());
  const palette = usePalette();
  const ruler = useRuler(palette.font);
  const feature = selected?.kind === 'feature' ? selected.feature : undefined;
  const [laid, outdated] = useScene(comparison, { room, ruler, onlyShared, extra, expanded, feature });
  const { scene, scale = 1, view = '' } = laid ?? {};
  const lit = nodeFor(scene, props.lit);

  // Before the browser paints, so that the picture comes in the same frame as its table.
  useViewport(cy, scene, scale, view, room);
  useLayoutEffect(() => {
    if (!stage || !laid) return;
    stage.present({ ...laid, palette, set: typesetter(laid.options.ruler) });
    onMoved(stage.offsets.size > 0);
    onLegend(legendOf(laid.comparison, laid.scene));
  }, [stage, laid, palette, onMoved, onLegend]);
  useLayoutEffect(() => stage?.light(lit), [stage, lit, laid, palette]);
  const drawn = stage && laid && !outdated ? comparison : undefined;
  useLayoutEffect(() => onDrawn(drawn), [onDrawn, drawn]);

  // The newest of these decides what is in view: a selected node with what hangs under it, or a fold that was opened.
  const [opened, setOpened] = useState<Side>();
  const chosen = nodeFor(scene, selected);
  const wanted = useMemo(() => {
    const last = (side?: Side): Point | undefined => scene?.nodes.findLast((node) => node.side === side);
    if (chosen === undefined) return opened && extra[opened] > 0 ? last(opened) : undefined;
    return scene?.nodes.findLast(
      ({ id, under, role }) => id === chosen || (under === chosen && role === 'context'),
    );
  }, [scene, chosen, opened, extra]);
  useEffect(() => void (cy && scene && wanted && reveal(cy, scene, wanted)), [cy, scene, wanted]);

  const subjectAt = (id?: string): Subject | undefined => (id === undefined ? id : scene?.subjects.get(id));
  const press = (id?: string): void => {
    const subject = subjectAt(id);
    if (subject?.kind === 'fold') setOpened(subject.side);
    props.onPress(subject);
  };
  const drag = (id: string, by: Point, goesOn?: boolean): void => {
    stage?.drag(id, by, goesOn);
    onMoved(true);
  };
  usePointer(cy, {
    point: (id) => props.onPoint(subjectAt(id)),
    press,
    pressTwice(id) {
      const subject = subjectAt(id);
      // Two quick presses on a fold end on whatever has taken its place.
      if (subject && chosen === id) props.onOpen(subject);
    },
    hold: (id) => stage?.hold(id),
    drag,
  });

  const title = `${tidy(comparison.a.label)} compared with ${tidy(comparison.b.label)}`;
  const handle = useMemo((): PictureHandle | undefined => {
    if (!stage || !laid) return undefined;
    const poster = (dataset: string): Scene => posterOf(laid, dataset, stage.offsets);
    return {
      zoom: (direction) => zoomBy(stage.cy, laid.scene, ZOOM_STEP ** direction),
      fit: () => fit(stage.cy, laid.scene, laid.scale),
      restore() {
        stage.restore();
        fit(stage.cy, laid.scene, laid.scale);
        onMoved(false);
      },
      png: (dataset) => toPng(poster(dataset), palette),
      svg: (dataset) =>
        new Blob([toSvg(poster(dataset), palette, title, laid.options.ruler)], { type: 'image/svg+xml' }),
    };
  }, [stage, laid, palette, title, onMoved]);
  useImperativeHandle(ref, () => handle, [handle]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!stage?.shown || !handle) return;
    const { shown } = stage;
    const subject = subjectAt(lit);
    handleKey(event, {
      ...handle,
      go(direction) {
        const next = lit === undefined ? 'a' : (neighbourOf(shown, lit, direction) ?? lit);
        reveal(
          stage.cy,
          shown,
          shown.nodes.find(({ id }) => id === next)!,
        );
        props.onPoint(subjectAt(next));
      },
      nudge: ({ x, y }) => lit !== undefined && drag(lit, { x: x * NUDGE, y: y * NUDGE }),
      pan: ({ x, y }) => panBy(stage.cy, shown, { x: -x * PAN, y: -y * PAN }),
      press: () => press(lit),
      expand: () => subject && props.onExpand(subject),
    });
  }

  // A small scene leaves the rest of its room to the table.
  const height = room && scene && Math.min(room.height, Math.ceil(scene.height * scale));
  return (
    <div
      className={styles.frame}
      style={{ height }}
      role="img"
      aria-label={`${title}. The table lists the same features.`}
      aria-description={KEYS_IN_WORDS}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={() => props.onPoint()}
    >
      <div ref={container} className={styles.canvas} data-testid="picture" aria-busy={!drawn} />
    </div>
  );
}
