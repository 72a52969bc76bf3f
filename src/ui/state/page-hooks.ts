import { useShownDataset } from './dataset.ts';
import { useView } from './navigation.ts';

export interface PageHooks {
  'aria-busy': boolean;
  'data-view': string | undefined;
}

/**
 * The attributes by which outside scripts know that an element answers the current fragment. Call it in the component
 * that asks, so that both come from one render. Pass `true` while anything that the content depends on is awaited.
 */
export function usePageHooks(busy: boolean): PageHooks {
  const { fragment } = useView();
  const { current } = useShownDataset();
  const settled = current && !busy;
  return { 'aria-busy': !settled, 'data-view': settled ? fragment : undefined };
}
