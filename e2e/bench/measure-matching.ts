import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { needs, sharedPath } from '../support/shared.ts';
import { generatedFile } from './generated.ts';
import { peopleGraph } from './people-graph.ts';
import { checkOutReleased, RELEASED } from './sites.ts';
import { figure, printTable, times, type Row } from './tables.ts';
import type { Run } from './time-matching.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SIZES = [20_000, 200_000];

function run(root: string, question: 'matches' | 'pairs', paths: string[]): Run {
  const script = fileURLToPath(new URL('time-matching.ts', import.meta.url));
  const options = { cwd: ROOT, encoding: 'utf8', maxBuffer: Infinity } as const;
  return JSON.parse(
    execFileSync(process.execPath, ['--import', 'tsx', script, root, question, ...paths], options),
  );
}

/** For so many records: the files, and how many people have two records in them. */
const SHAPES: Record<string, (records: number) => { files: Iterable<string>[]; twice: number }> = {
  'two files': (n) => ({
    files: [peopleGraph('a', 0, n / 2), peopleGraph('b', 0.2 * n, 0.7 * n)],
    twice: 0.3 * n,
  }),
  'one file': (n) => ({
    files: [[...peopleGraph('a', 0, 0.9 * n), ...peopleGraph('b', 0, 0.1 * n)]],
    twice: 0.1 * n,
  }),
};

async function measureShape(shape: string, records: number): Promise<Run & { f1: number }> {
  const { files, twice } = SHAPES[shape](records);
  const paths = await Promise.all(
    files.map((file, at) => generatedFile(`people-${files.length}-${records}-${at}`, file)),
  );
  const result = run(ROOT, 'matches', paths);
  const right = result.suggested!.filter(({ a, b }) => a.split('/').at(-1) === b.split('/').at(-1));
  return { ...result, f1: (2 * right.length) / (result.suggested!.length + twice) };
}

function againstReleased(): Row[] {
  const [isMissing, reason] = needs('matching/dbp15k-fr-en');
  if (isMissing) console.log(`Skipping dbp15k-fr-en, which ${reason}.`);
  if (isMissing) return [];
  const paths = ['a', 'b'].map((name) => sharedPath(`matching/dbp15k-fr-en/${name}.nt.gz`));
  const released = checkOutReleased();
  try {
    const [before, now] = [run(released, 'pairs', paths), run(ROOT, 'matches', paths)];
    return [
      {
        [`One to one in ${RELEASED}, s`]: figure(before.seconds),
        'Matching, s': figure(now.seconds),
        Ratio: times(now.seconds / before.seconds),
        'Refit, s': figure(now.refit!),
      },
    ];
  } finally {
    rmSync(released, { recursive: true });
  }
}

/** Runs in Node, through the same answers as the page. docs/pairs.md has the method. */
export async function measureMatching(): Promise<void> {
  printTable('Matching dbp15k-fr-en. To reach: a ratio of 0.5×', againstReleased());
  const rows: Row[] = [];
  for (const shape of Object.keys(SHAPES)) {
    console.error(`Matching ${shape}…`);
    const [small, large] = [await measureShape(shape, SIZES[0]), await measureShape(shape, SIZES[1])];
    rows.push({
      People: shape,
      'Matching, s': figure(large.seconds),
      Growth: times(large.seconds / small.seconds),
      'Peak, MB': Math.round(large.megabytes),
      'Longest step, s': figure(large.longestStep!),
      'Refit, s': figure(large.refit!),
      F1: large.f1.toFixed(3),
    });
  }
  printTable('Matching 200,000 records. To reach: a growth of 20× from a tenth of them, and 1,500 MB', rows);
}
