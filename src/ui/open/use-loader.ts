import { createContext, use, useSyncExternalStore } from 'react';
import { namesSource, useView } from '../state/index.ts';
import { isSatisfied } from '../state/source-keys.ts';
import type { LoadedDataset, LoadState } from './load-state.ts';
import type { Loader } from './loader.ts';

export const LoaderContext = createContext<Loader | null>(null);

export function useLoader(): Loader {
  const loader = use(LoaderContext);
  if (!loader) throw new Error('There is no DatasetProvider above this component.');
  return loader;
}

/** One part at a time, so that progress does not render the whole page. */
export function useLoadState<Part>(select: (state: LoadState) => Part): Part {
  const loader = useLoader();
  return useSyncExternalStore(loader.subscribe, () => select(loader.state));
}

export const useLoaded = (): LoadedDataset | undefined => useLoadState(({ loaded }) => loaded);

export const useIsLoading = (): boolean => useLoadState(({ phase }) => phase.name === 'loading');

/** Whether the open dataset answers the fragment: no load is running, and the fragment names no other source. */
export function useIsCurrent(): boolean {
  const view = useView();
  const loaded = useLoaded();
  const loading = useIsLoading();
  return loaded !== undefined && !loading && (!namesSource(view) || isSatisfied(view, loaded.keys));
}
