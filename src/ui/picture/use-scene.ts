import { useDeferredValue, useMemo } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import { layOut, type LayoutOptions } from './layout/layout.ts';
import type { Scene, Size } from './layout/scene.ts';

interface Wanted extends Omit<LayoutOptions, 'room'> {
  room: Size | undefined;
}

interface Laid {
  scene?: Scene;
  /** The zoom at which the scene fills its room. */
  scale: number;
  /** Changes when the picture should start from the top again. */
  view: string;
  /** A newer scene is on its way. */
  outdated: boolean;
}

/** A large screen gets larger print as well as more nodes. */
const scaleFor = ({ width, height }: Size): number => Math.max(1, Math.min(1.3, width / 960, height / 560));

/** Lays the comparison out, in a render that a click can interrupt. */
export function useScene(latest: Comparison, { room, ruler, onlyShared, extra, feature }: Wanted): Laid {
  const wanted = useMemo(
    () => room && { comparison: latest, room, ruler, onlyShared, extra },
    [latest, room, ruler, onlyShared, extra],
  );
  const input = useDeferredValue(wanted);
  const laid = useMemo(() => {
    if (!input) return undefined;
    const { comparison, room: screen, ...rest } = input;
    const scale = scaleFor(screen);
    const options = { ...rest, room: { width: screen.width / scale, height: screen.height / scale } };
    const view = JSON.stringify([
      comparison.a.term,
      comparison.b.term,
      comparison.k,
      screen,
      rest.onlyShared,
    ]);
    return { comparison, options, scale, view, scene: layOut(comparison, options) };
  }, [input]);

  // Selecting a feature that is drawn already must not move anything.
  const home = feature === undefined ? undefined : laid?.scene.homes.get(feature);
  const folded = home !== undefined && laid?.scene.subjects.get(home)?.kind === 'fold' ? feature : undefined;
  const scene = useMemo(
    () =>
      laid && folded !== undefined
        ? layOut(laid.comparison, { ...laid.options, feature: folded })
        : laid?.scene,
    [laid, folded],
  );
  return { scene, scale: laid?.scale ?? 1, view: laid?.view ?? '', outdated: input !== wanted };
}
