import { replaceEqualDeep } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import { changeSignal } from './change-signal.ts';
import { recallSource } from './source-keys.ts';
import { NO_SOURCE, namesSource, parseView, patchFragment, type View, type ViewPatch } from './view.ts';

const { subscribe, notify } = changeSignal('hashchange');
let view = parseView('');

/** Parts that did not change keep their identity, so they are safe in dependency lists. */
export function currentView(): View {
  const fragment = location.hash.slice(1);
  if (fragment !== view.fragment) view = replaceEqualDeep(view, parseView(fragment));
  return view;
}

/** The listener hears of each change of the fragment before the page is rendered for it. */
export const onNavigation = subscribe;

export const useView = (): View => useSyncExternalStore(subscribe, currentView);

/**
 * A link to the present view with the patch applied. It names the source even if the fragment does not. A component
 * that renders it must call `useView`, so that it follows the fragment.
 */
export function hrefFor(patch: ViewPatch): string {
  const from = currentView();
  const named = namesSource(from) || Object.keys(NO_SOURCE).some((key) => key in patch);
  return `#${patchFragment(from, named ? patch : { ...recallSource(), ...patch })}`;
}

export function navigate(patch: ViewPatch, options?: { replace?: boolean }): void {
  goTo(hrefFor(patch), options);
}

export function goTo(href: string, { replace = false } = {}): void {
  if (href.slice(1) === currentView().fragment) return;
  history[replace ? 'replaceState' : 'pushState'](
    null,
    '',
    href === '#' ? location.pathname + location.search : href,
  );
  notify();
}

/** Properties that are named alike are one to a reader, so they go together. */
export function ignoreProperty({ term, sameName = [term] }: Pick<NodeRef, 'term' | 'sameName'>): void {
  const { ignore, keep } = currentView().settings;
  navigate({
    settings: {
      ignore: [...new Set([...ignore, ...sameName])],
      keep: keep.filter((kept) => !sameName.includes(kept)),
    },
  });
}
