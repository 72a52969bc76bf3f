import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { PRESETS, type Settings } from '../../measure/settings.ts';
import { createFileSource } from '../file/file-source.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import { LISTS_VERSIONS } from '../../precompute/vocabulary.ts';
import { CALL, films, scoresOf, serve, similarTo } from './testing/harness.ts';

const SETTINGS = { ...PRESETS.recommended, k: 1 };
const ASK = similarTo('x:film7', SETTINGS, 3);

async function listsAsTurtle(settings: Settings = SETTINGS) {
  const graph = buildGraph(films(30));
  const source = createFileSource(graph);
  const plan = await source.planLists({ settings, classes: [] }, CALL);
  await source.adoptLists({ lists: new ListMaker(graph).lists(plan.settings, plan.entities, 5) }, CALL);
  return (await source.exportLists({ format: 'turtle', dataset: 'films' }, CALL)).text();
}

test('an endpoint’s lists are used where they hold the answer, and never count as data', async () => {
  const { connect, file } = await serve(films(30), await listsAsTurtle());
  const source = await connect();
  for (const [ask, precomputed] of [
    [ASK, true],
    [{ ...ASK, limit: 6 }, false],
    [{ ...ASK, effort: 2 }, false],
    [similarTo('x:film7', { ...SETTINGS, weight: 'flat' }, 3), false],
  ] as const) {
    const [list, truth] = [await source.similar(ask, CALL), await file.similar(ask, CALL)];
    expect(list).toMatchObject({ precomputed, exact: !precomputed, tiedBeyond: truth.tiedBeyond });
    expect(scoresOf(list)).toEqual(scoresOf(truth));
    expect(list.reversal!.rounds.length === 0).toBe(precomputed);
  }
});

test('lists that the data has outgrown are set aside', async () => {
  const { connect, expectHonest } = await serve(
    [...films(30), ['x:film7', 'x:genre', 'x:new']],
    await listsAsTurtle(),
  );
  const list = await (await connect()).similar(ASK, CALL);
  await expectHonest(list, ASK);
  expect(list.precomputed).toBe(false);
  expect(list.reversal!.notes.join()).toContain('no longer fits');
});

test.each([2, LISTS_VERSIONS.profile])(
  'an endpoint’s automatic list of version %d gives the first candidates',
  async (version) => {
    const turtle = (await listsAsTurtle(PRESETS.auto)).replace(/(?<=akin:version )\d+/, String(version));
    const { connect, file } = await serve(films(30), turtle);
    const ask = similarTo('x:film7', PRESETS.auto, 3);
    const list = await (await connect()).similar(ask, CALL);
    expect(list.reversal!.rounds[0]).toMatchObject({ name: 'The precomputed list', entered: 3 });
    expect(list).toMatchObject({ exact: false, precomputed: false });
    expect(list.rows[0].entity.term).toBe((await file.similar(ask, CALL)).rows[0].entity.term);
  },
);
