// The steps that run.ts calls in the browser. They use the product's own worker clients.
import { PRESETS } from '../../../src/measure/settings.ts';
import { listSaved } from '../../../src/saved/saved-datasets.ts';
import { openFiles, openSaved } from '../../../src/worker/open/open-files.ts';
import { precompute } from '../../../src/worker/precompute/precompute.ts';
import { queryDataset } from '../../../src/worker/sparql/query-dataset.ts';
import { rankingQuery } from './sparql-ranking.ts';

const SPARQL_BUDGET_MS = 60_000;
const PRECOMPUTE_BUDGET_MS = 8000;

const call = { signal: new AbortController().signal };
const chosenFile = () => document.querySelector('input')!.files![0];
const settingsOf = (preset, k) => ({ ...PRESETS[preset], k });
const similarTo = (entity, settings) =>
  dataset.source.similar({ entity, limit: 10, filters: [], effort: 1, settings, languages: ['en'] }, call);
let dataset;

async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** From a file or a saved dataset to a search, and on to the similar list of its best hit. */
async function toFirstAnswer(open, { text, preset }) {
  let opened;
  const ms = await timed(async () => {
    ({ dataset } = opened = await open());
    const [hit] = await dataset.source.search(
      { text, limit: 10, settings: PRESETS[preset], languages: ['en'] },
      call,
    );
    if ((await similarTo(hit.term, PRESETS[preset])).rows.length === 0)
      throw new Error(`Nothing is like ${hit.term}.`);
  });
  const failure = await opened.saved;
  if (failure) throw new Error(failure);
  return { ms, triples: dataset.triples };
}

const steps = {
  bareLoad: () =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL('./bare.worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = reject;
      worker.postMessage(chosenFile());
    }),

  load(asked) {
    const file = chosenFile();
    return toFirstAnswer(
      () => openFiles({ name: file.name, inputs: [file], origin: { files: [file.name] } }, call),
      asked,
    );
  },

  open: () => timed(() => openFiles({ name: chosenFile().name, inputs: [chosenFile()] }, call)),

  /** From a file to the list of one entity, with nothing saved. */
  list: (entity) =>
    timed(async () => {
      const file = chosenFile();
      ({ dataset } = await openFiles({ name: file.name, inputs: [file] }, call));
      await similarTo(entity, PRESETS.auto);
    }),

  reopen: (asked) => toFirstAnswer(async () => openSaved((await listSaved())[0], call), asked),

  async rank({ preset, k, without }) {
    const settings = settingsOf(preset, k);
    const times = await dataset.source.timeRanking({ settings, without }, call);
    const answers: number[] = [];
    for (const { term } of times.entities) answers.push(await timed(() => similarTo(term, settings)));
    return { ...times, answers };
  },

  async sparql(entities) {
    const times: number[] = [];
    for (const { term, objects, scores } of entities) {
      const { result, milliseconds } = await queryDataset(dataset, rankingQuery(term, objects), call);
      const found = result.rows.map((row) => parseFloat(row[1].slice(1)));
      if (found.length !== scores.length || found.some((score, i) => Math.abs(score - scores[i]) > 1e-9)) {
        throw new Error(`SPARQL ranks ${term} as ${found}, the scan as ${scores}.`);
      }
      times.push(milliseconds);
      if (times.reduce((sum, ms) => sum + ms) > SPARQL_BUDGET_MS) break;
    }
    return times;
  },

  /** Runs to the end, or else for a while and adds the time that it says is left. */
  async precompute({ preset, k }) {
    const stop = new AbortController();
    const began = performance.now();
    let last;
    await precompute(
      dataset,
      { settings: settingsOf(preset, k), limit: 10, classes: [] },
      stop.signal,
      (progress) => {
        last = progress;
        if (progress.done > 0 && performance.now() - began > PRECOMPUTE_BUDGET_MS) stop.abort();
      },
    ).catch((error) => stop.signal.aborted || Promise.reject(error));
    await dataset.source.adoptLists({ lists: undefined }, call);
    return { ...last, ms: performance.now() - began + last.millisecondsLeft };
  },
};

Object.assign(window, { steps });
