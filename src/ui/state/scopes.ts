import { SETTING_KEYS } from '../../measure/settings-keys.ts';
import { writeKey } from '../../measure/settings-url.ts';

// What each key of the fragment belongs to. What a navigation keeps follows from this file alone.

export const TABS = ['explore', 'browse', 'radius', 'pairs', 'matrix', 'sparql'] as const;
export type Tab = (typeof TABS)[number];

const SETTINGS = ['preset', ...SETTING_KEYS];

export const SCOPES = {
  app: ['lang'],
  dataset: ['data', 'endpoint', 'graph', 'file', 'saved', 'tab', 'pin', 'align', ...SETTINGS],
  entity: ['entity', 'compare', 'more', 'less', 'class', 'filter', 'effort'],
  tab: [
    'limit',
    'group',
    'like',
    'page',
    'column',
    'kind',
    'across',
    'oneToOne',
    'cut',
    'by',
    'doubtful',
    'verdict',
  ],
};

/**
 * Keys for which a tab has a value of its own, while the other tabs share Explore's. The plain key is always that of the
 * tab on show. A value that waits for another tab has its name in front, as in `pairs.limit`.
 */
const OWN: Partial<Record<Tab, string[]>> = {
  browse: ['class', 'filter', 'page', 'compare'],
  pairs: [...SCOPES.entity, 'limit'],
};

/** A place in a list, a review of it or a cut through its scores goes when one of the keys that choose the list changes. */
const CHOSEN_BY: Record<string, string[]> = {
  page: ['class', 'filter', 'like'],
  column: ['tab', 'entity'],
  doubtful: ['by', 'kind', 'across', 'verdict'],
  cut: ['kind', 'across', 'oneToOne', ...SETTINGS],
};

export const needsEntity = (tab: Tab): boolean => tab === 'explore' || tab === 'radius';

/** Browse stands in for a tab that has no entity to show. */
export const tabFor = (tab: Tab, entity: string | undefined): Tab =>
  entity || !needsEntity(tab) ? tab : 'browse';

export const isWaiting = (params: URLSearchParams, tab: Tab): boolean =>
  [...params.keys()].some((key) => key.startsWith(`${tab}.`));

/** Sets the values of `keys` aside for one tab, and brings back those that have waited for the other. */
function swap(params: URLSearchParams, keys: string[], from: Tab, to: Tab): void {
  for (const key of keys) {
    writeKey(params, `${from}.${key}`, params.getAll(key));
    writeKey(params, key, params.getAll(`${to}.${key}`));
    params.delete(`${to}.${key}`);
  }
}

export function leaveTab(params: URLSearchParams, tab: Tab): void {
  const pair = tab === 'pairs' && !params.has('explore.entity') ? ['entity', 'compare'] : [];
  // Where Explore has no entity yet, the selected pair is the one to explore.
  for (const key of pair) writeKey(params, `explore.${key}`, params.getAll(key));
  swap(params, OWN[tab] ?? [], tab, 'explore');
}

export const enterTab = (params: URLSearchParams, tab: Tab): void =>
  swap(params, OWN[tab] ?? [], 'explore', tab);

/** Empties the keys for the next entity. Those that are there keep their places, in case they are given again. */
export function leaveEntity(params: URLSearchParams, given: readonly string[]): void {
  for (const key of SCOPES.entity) if (!given.includes(key)) params.delete(key);
}

export function leaveDataset(params: URLSearchParams): void {
  for (const key of [...SCOPES.dataset, ...SCOPES.entity, ...SCOPES.tab])
    for (const name of [key, ...TABS.map((tab) => `${tab}.${key}`)]) params.delete(name);
}

/** Drops the keys that were chosen for a list which is no longer shown, unless they are `given` anew. */
export function dropOutdated(
  params: URLSearchParams,
  before: URLSearchParams,
  given: readonly string[],
): void {
  const differs = (key: string): boolean =>
    JSON.stringify(params.getAll(key)) !== JSON.stringify(before.getAll(key));
  for (const [key, choosers] of Object.entries(CHOSEN_BY))
    if (!given.includes(key) && choosers.some(differs)) params.delete(key);
}
