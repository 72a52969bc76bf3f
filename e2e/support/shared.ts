import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Real data lies beside the checkout and is read in place. Tests that need it skip when it is not there. */
export const sharedPath = (path: string): string =>
  fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
export const hasSharedData = existsSync(sharedPath('data'));

export const fixturePath = (path: string): string =>
  fileURLToPath(new URL(`../fixtures/${path}`, import.meta.url));
