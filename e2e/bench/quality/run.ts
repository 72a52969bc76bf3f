// npm run bench:quality -- [folder] [--sets a,b] [--parts lists,matching] [--presets auto,recommended,paper]
// docs/measure.md and docs/pairs.md have the method.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PRESET_KEYS, PRESETS } from '../../../src/measure/settings.ts';
import { sharedPath } from '../../support/shared.ts';
import { printTable } from '../tables.ts';
import { calibration, judgeMatching, type JudgedRow } from './matching.ts';
import { judge, readSet } from './sets.ts';
import { INCOMPLETE, LIST_TARGETS, MATCHING_TARGETS } from './targets.ts';
import { TASKS } from './tasks.ts';
import { judgeExamples } from './examples.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sets: { type: 'string' },
    parts: { type: 'string', default: 'lists,matching' },
    presets: { type: 'string', default: PRESET_KEYS.join() },
  },
});
// npm runs scripts in the project's folder, but a path is meant from where it was typed.
const folder = positionals[0] ? resolve(process.env.INIT_CWD ?? '.', positionals[0]) : sharedPath('judged');
if (!existsSync(folder))
  fail(`There is no folder ${folder}. Name one that holds a folder for each judged set.`);
const presets = values.presets.split(',');
for (const preset of presets)
  if (!(preset in PRESETS)) fail(`There is no preset “${preset}”. Choose from ${PRESET_KEYS.join(', ')}.`);

const parts = values.parts.split(',');
for (const part of parts)
  if (part !== 'lists' && part !== 'matching')
    fail(`There is no part “${part}”. Choose from lists, matching.`);

// Another folder's sets may have the same names, but are other data, and so have no targets.
const listTargets = new Map(
  Object.entries(LIST_TARGETS).map(([name, target]) => [sharedPath(`judged/${name}`), target]),
);
const matchingTargets = new Map(
  Object.entries(MATCHING_TARGETS).map(([path, target]) => [sharedPath(path), target]),
);
const found = [folder, ...(positionals[0] ? [] : [sharedPath('matching')].filter(existsSync))]
  .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
  .filter((path) => statSync(path).isDirectory());
const paths =
  values.sets
    ?.split(',')
    .map((name) => found.find((path) => basename(path) === name) ?? fail(`There is no set “${name}”.`)) ??
  [...new Set([...listTargets.keys(), ...matchingTargets.keys(), ...found])].filter((path) =>
    found.includes(path),
  );

const [table, steering, matching]: Record<string, string>[][] = [[], [], []];
const chances: JudgedRow[][] = [];
for (const path of paths) {
  const name = basename(path);
  const judgesLists = parts.includes('lists') && dirname(path) === folder;
  const judgesMatching = parts.includes('matching') && existsSync(join(path, 'duplicates.tsv'));
  const set = judgesLists || judgesMatching ? await readSet(path) : undefined;
  if (!set) continue;
  console.error(`Judging ${name}…`);
  const measures = judgesLists ? presets.map((preset) => judge(set.graph, PRESETS[preset])) : [];
  for (const task of judgesLists ? set.tasks : []) {
    if (task.name === 'classes.tsv' && presets.includes('auto'))
      steering.push({ Set: name, ...judgeExamples(set.graph, task.rows) });
    const figures = measures.map((judged, i) => [presets[i], TASKS[task.name](task.rows, judged).toFixed(3)]);
    table.push({
      Set: name,
      Task: task.name.replace('.tsv', ''),
      ...Object.fromEntries(figures),
      'To reach': String(listTargets.get(path) ?? ''),
    });
  }
  if (!judgesMatching) continue;
  const reference = set.tasks.find((task) => task.name === 'duplicates.tsv')!.rows;
  const { precision, recall, f1, rows } = await judgeMatching(set.graph, reference);
  if (!INCOMPLETE.test(name)) chances.push(rows);
  matching.push({
    Set: set.graph.data.provenance ? name : `${name}, one file`,
    Precision: precision.toFixed(3),
    Recall: recall.toFixed(3),
    F1: f1.toFixed(3),
    'To reach': String(matchingTargets.get(path) ?? ''),
  });
}
if (table.length + matching.length === 0)
  fail(`No folder in ${folder} holds any of ${Object.keys(TASKS).join(', ')}.`);
printTable('Lists', table);
printTable('Finding a class by examples', steering);
printTable('What Akin suggests as the same, with no labels and no setting', matching);
printTable('Chance against share right, over the sets with complete references', calibration(chances.flat()));
