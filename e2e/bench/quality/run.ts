// npm run bench:quality -- [folder] [--sets a,b] [--presets auto,recommended,paper]; docs/measure.md has the method.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PRESET_KEYS, PRESETS } from '../../../src/measure/settings.ts';
import { sharedPath } from '../../support/shared.ts';
import { printTable } from '../tables.ts';
import { judgeMatching } from './matching.ts';
import { judge, readSet } from './sets.ts';
import { LIST_TARGETS, MATCHING_TARGETS } from './targets.ts';
import { TASKS } from './tasks.ts';
import { judgeExamples } from './examples.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sets: { type: 'string' }, presets: { type: 'string', default: PRESET_KEYS.join() } },
});
// npm runs scripts in the project's folder, but a path is meant from where it was typed.
const folder = positionals[0] ? resolve(process.env.INIT_CWD ?? '.', positionals[0]) : sharedPath('judged');
if (!existsSync(folder))
  fail(`There is no folder ${folder}. Name one that holds a folder for each judged set.`);
const presets = values.presets.split(',');
for (const preset of presets)
  if (!(preset in PRESETS)) fail(`There is no preset “${preset}”. Choose from ${PRESET_KEYS.join(', ')}.`);

const steering: Record<string, string>[] = [];
// Another folder's sets may have the same names, but are other data.
const [listTargets, matchingTargets] =
  folder === sharedPath('judged') ? [LIST_TARGETS, MATCHING_TARGETS] : [{}, {}];
const found = readdirSync(folder).filter((name) => statSync(join(folder, name)).isDirectory());
const names =
  values.sets?.split(',') ??
  [...new Set([...Object.keys(listTargets), ...found])].filter((name) => found.includes(name));
const table: Record<string, string>[] = [];
const matching: Record<string, string>[] = [];
for (const name of names) {
  if (!found.includes(name)) fail(`${folder} has no set “${name}”.`);
  console.error(`Judging ${name}…`);
  const set = await readSet(join(folder, name));
  const measures = presets.map((preset) => set && judge(set.graph, PRESETS[preset]));
  for (const task of set?.tasks ?? []) {
    if (task.name === 'classes.tsv' && presets.includes('auto'))
      steering.push({ Set: name, ...judgeExamples(set!.graph, task.rows) });
    const figures = measures.map((judged, i) => [
      presets[i],
      TASKS[task.name](task.rows, judged!).toFixed(3),
    ]);
    table.push({
      Set: name,
      Task: task.name.replace('.tsv', ''),
      ...Object.fromEntries(figures),
      'To reach': String(listTargets[name] ?? ''),
    });
    if (task.name === 'duplicates.tsv' && set?.graph.data.provenance && presets.includes('auto')) {
      const target = String(matchingTargets[name] ?? '');
      matching.push({ Set: name, ...judgeMatching(set.graph, task.rows), 'To reach': target });
    }
  }
}
if (table.length === 0) fail(`No folder in ${folder} holds any of ${Object.keys(TASKS).join(', ')}.`);
printTable('Lists', table);
printTable('Finding a class by examples', steering);
printTable('Matching the first file with the others, one to one, at the best cut', matching);
