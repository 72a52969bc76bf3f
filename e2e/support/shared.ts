import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Real data lies beside the checkout and is read in place. */
export const sharedPath = (path: string): string =>
  fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
export const hasSharedData = existsSync(sharedPath('data'));

/** The arguments for a test's `skip`. It goes by file, as not every file can be downloaded. */
export function needs(...paths: string[]): [isMissing: boolean, reason: string] {
  const missing = paths.filter((path) => !existsSync(sharedPath(path)));
  return [missing.length > 0, `needs ${missing.join(', ')} in ../shared`];
}

export const fixturePath = (path: string): string =>
  fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));

/** The graphs on which the main job runs in the other browsers. */
export const FILM_GRAPHS = [
  {
    name: 'the film sample',
    path: fileURLToPath(new URL('../../public/samples/films.ttl', import.meta.url)),
  },
  { name: 'DBpedia films', path: sharedPath('data/dbpedia-films.nt.gz') },
];
