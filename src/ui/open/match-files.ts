import { BLANK_VIEW, navigate } from '../state/index.ts';
import { isSatisfied } from '../state/source-keys.ts';
import { MATCHING } from '../state/view.ts';
import type { Replaced } from './load-state.ts';
import type { Loader } from './loader.ts';
import { openRdfFiles } from './open-inputs.ts';
import { followLink } from './open-link.ts';

/** Opens again the dataset that the files took the place of, adds them to it, and shows their matches. */
export async function matchWithReplaced(
  loader: Loader,
  { keys, view }: Replaced,
  files: File[],
): Promise<void> {
  navigate({ ...BLANK_VIEW, ...view, ...keys, tab: 'browse' }, { replace: true });
  followLink(loader, keys);
  await loader.settled();
  const { loaded } = loader.state;
  if (loaded && isSatisfied(keys, loaded.keys)) await openRdfFiles(loader, files, true, MATCHING);
}
