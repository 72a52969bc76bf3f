import { useDeferredValue, useMemo } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import { ACROSS, layOut, type LayoutOptions } from './layout/layout.ts';
import { clamp, type Scene, type Size } from './layout/scene.ts';

interface Wanted extends Omit<LayoutOptions, 'room'> {
  room: Size | undefined;
}

export interface Laid {
  comparison: Comparison;
  options: LayoutOptions;
  scene: Scene;
  /** The zoom at which the scene fills its room. */
  scale: number;
  /** Changes when the picture should start afresh. */
  view: string;
}

/** A large screen gets larger print as well as more nodes. A room that is narrow but low too gets smaller print. */
function scaleFor({ width, height }: Size): number {
  if (width < ACROSS && width > Math.max(height, 0.8 * ACROSS)) return width / (ACROSS + 1);
  return clamp(Math.min(width / 960, height / 560), 1, 1.3);
}

/** Lays the comparison out, in a render that a click can interrupt. Also tells whether a newer scene is on its way. */
export function useScene(
  latest: Comparison,
  { room, ruler, onlyShared, extra, expanded, feature }: Wanted,
): [laid: Laid | undefined, outdated: boolean] {
  const wanted = useMemo(
    () => room && { comparison: latest, room, ruler, onlyShared, extra, expanded },
    [latest, room, ruler, onlyShared, extra, expanded],
  );
  const input = useDeferredValue(wanted);
  const plain = useMemo((): Laid | undefined => {
    if (!input) return undefined;
    const { comparison, room: screen, ...rest } = input;
    const scale = scaleFor(screen);
    const options = { ...rest, room: { width: screen.width / scale, height: screen.height / scale } };
    const { a, b, measure, k, score } = comparison;
    const view = JSON.stringify([a.term, b.term, measure, k, score, screen, rest.onlyShared]);
    return { comparison, options, scale, view, scene: layOut(comparison, options) };
  }, [input]);

  // Selecting a feature that is drawn already must not move anything.
  const home = feature === undefined ? undefined : plain?.scene.homes.get(feature);
  const folded = home !== undefined && plain?.scene.subjects.get(home)?.kind === 'fold' ? feature : undefined;
  const laid = useMemo(() => {
    if (!plain || folded === undefined) return plain;
    const options = { ...plain.options, feature: folded };
    return { ...plain, options, scene: layOut(plain.comparison, options) };
  }, [plain, folded]);
  return [laid, input !== wanted];
}
