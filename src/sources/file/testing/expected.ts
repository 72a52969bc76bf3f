import { readFileSync } from 'node:fs';
import { PRESETS } from '../../../measure/settings.ts';
import { readFiles } from '../../../read/read-files.ts';
import { startFileSource } from './start.ts';

export const call = { signal: new AbortController().signal };
export const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

export async function open(path) {
  const { data, prefixes } = await readFiles([{ name: path, content: new Blob([readFileSync(path)]) }]);
  return startFileSource(data, prefixes);
}

/** The tables of expected answers give their settings as changes to the `paper` preset. */
export const lensOf = ({ steps, rarity, ...rest }) => ({
  languages: ['en'],
  settings: {
    ...PRESETS.paper,
    ...rest,
    rarity: rarity === 1,
    steps: steps?.split(',') ?? PRESETS.paper.steps,
  },
});
