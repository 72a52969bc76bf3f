import { expect, test } from 'vitest';
import type { SimilarList } from '../../answers/answers.ts';
import { RDF_TYPE } from '../../facts/roles.ts';
import { RDFS } from '../../graph/namespaces.ts';
import type { Triple } from '../../graph/term.ts';
import { PRESETS } from '../../measure/settings.ts';
import { CALL, films, LABEL, serve, similarTo } from './testing/harness.ts';

const ASK = similarTo('x:film7', PRESETS.auto);
const ROWS = { shared: 50, a: 50, b: 50 };
const termsOf = ({ rows }: SimilarList): string[] => rows.map((row) => row.entity.term);

/** Films with a director, a genre and a title, beside enough others to show what is rare. */
const shelf = (...named: [name: string, director: string, genre: string, title?: string][]): Triple[] => [
  ...films(30),
  ...named.flatMap(([name, director, genre, title = name]): Triple[] => [
    [`x:${name}`, RDF_TYPE, 'x:Film'],
    [`x:${name}`, LABEL, `"${title}"@en`],
    [`x:${name}`, 'x:director', `x:${director}`],
    [`x:${name}`, 'x:genre', `x:${genre}`],
  ]),
];

test('the default finds file mode’s best, says once that it estimates, and is never called exact', async () => {
  const { connect, file } = await serve(films(150));
  const source = await connect();
  const [list, truth] = [await source.similar(ASK, CALL), await file.similar(ASK, CALL)];
  // From the fifth on, the file's rows nearly tie.
  expect(termsOf(list)).toEqual(expect.arrayContaining(termsOf(truth).slice(0, 4)));
  expect(termsOf(list).slice(0, 2)).toEqual(termsOf(truth).slice(0, 2));
  expect(Math.abs(list.rows[0].score - truth.rows[0].score)).toBeLessThan(0.1);
  expect(list).toMatchObject({ measure: 'profile', exact: false, rows: Array(10).fill({ cut: false }) });
  expect(list.reversal!.notes).toEqual([expect.stringContaining('estimates')]);
  expect(list.reversal!.candidates).toBeLessThan(80);
  expect((await source.settings(ASK, CALL)).unsupported).toEqual([]);
});

test('a comparison has the score of its row, whichever list that is in', async () => {
  const source = await (await serve(films(150))).connect();
  const extents = [
    { limit: 10, filters: [], effort: 1 },
    { limit: 10, filters: [], effort: 2 },
    { limit: 10, filters: [{ property: 'x:genre', value: 'x:genre1' }], effort: 1 },
  ];
  const best = [];
  for (const list of extents) best.push((await source.similar({ ...ASK, ...list }, CALL)).rows[0]);
  expect(new Set(best.map((row) => row.score)).size).toBeGreaterThan(1);
  for (const [i, list] of extents.entries()) {
    const pair = { ...ASK, a: ASK.entity, b: best[i].entity.term, rows: ROWS, list };
    expect((await source.compare(pair, CALL)).score).toBe(best[i].score);
  }
});

test('entities that no list has shown can be compared', async () => {
  const source = await (await serve(films(30))).connect();
  const entities = ['x:film1', 'x:film4', 'x:person1'];
  const { scores } = await source.matrix({ ...ASK, entities }, CALL);
  expect(scores[0][1]).toBeGreaterThan(0);
  expect(scores).toEqual(entities.map((_, i) => entities.map((__, j) => (i === j ? 1 : scores[j][i]))));
  expect(await source.subgraphs({ ...ASK, a: 'x:film1', b: 'x:film4' }, CALL)).toContain('x:genre1');
});

test('words count among the candidates, and a namesake is found without a link', async () => {
  const { connect } = await serve([
    ...shelf(['a', 'ann', 'noir', 'Dark Harbour'], ['b', 'ann', 'noir'], ['c', 'ann', 'noir']),
    ...shelf(['remake', 'bob', 'musical', 'Dark Harbour']),
    ...['x:a', 'x:c'].map((film): Triple => [film, `${RDFS}comment`, `"Lighthouse smugglers, ${film}"@en`]),
  ]);
  const found = termsOf(await (await connect()).similar({ ...ASK, entity: 'x:a' }, CALL));
  expect(found.filter((term) => term !== 'x:remake').slice(0, 2)).toEqual(['x:c', 'x:b']);
  expect(found).toContain('x:remake');
});

test('importance, examples and counter-examples steer as in a file', async () => {
  const { connect, file } = await serve(
    shelf(
      ['alien', 'scott', 'horror'],
      ['legend', 'scott', 'fantasy'],
      ['duellists', 'scott', 'war'],
      ['carrie', 'palma', 'horror'],
      ['halloween', 'carpenter', 'horror'],
      ['scarface', 'palma', 'crime'],
    ),
  );
  const source = await connect();
  const top = async (steering: object, importance: [string, number][] = []): Promise<string[]> => {
    const ask = { ...similarTo('x:alien', { ...PRESETS.auto, importance }), ...steering };
    const [live, local] = [termsOf(await source.similar(ask, CALL)), termsOf(await file.similar(ask, CALL))];
    expect(live.toSorted()).toEqual(local.toSorted());
    return live.filter((term) => !['x:scott', 'x:horror'].includes(term));
  };
  expect((await top({}, [['x:director', 3]])).slice(0, 2).sort()).toEqual(['x:duellists', 'x:legend']);
  expect((await top({}, [['x:genre', 3]])).slice(0, 2).sort()).toEqual(['x:carrie', 'x:halloween']);
  expect(await top({})).not.toContain('x:scarface');
  expect(await top({ more: ['x:carrie'] })).toContain('x:scarface');
  expect((await top({ less: ['x:carrie'] })).at(-1)).toBe('x:halloween');
  expect((await top({ less: ['x:legend'] })).at(-1)).toBe('x:duellists');
});

test('a filter applies before candidates are chosen, and other kinds fill a short list', async () => {
  const { connect } = await serve([
    ...films(150),
    ['x:play', RDF_TYPE, 'x:Play'],
    ['x:play', 'x:actor', 'x:person49'],
    ...['x:play', 'x:film1'].map((work): Triple => [work, 'x:award', 'x:prize']),
  ]);
  const filters = [{ property: 'x:award', value: 'x:prize' }];
  const { rows } = await (await connect()).similar({ ...ASK, filters }, CALL);
  expect(rows.map((row) => [row.entity.term, row.otherKind])).toEqual([
    ['x:film1', false],
    ['x:play', true],
  ]);
});

test('a query for candidates that is too much shrinks', async () => {
  const { server, connect } = await serve(films(60));
  const source = await connect();
  server.inject = (query) => (/\?w\).*\)\) \} LIMIT \d{3,}/.test(query) ? 'qlever-memory' : undefined);
  const { rows, reversal } = await source.similar(ASK, CALL);
  expect(reversal!.queries.some((query) => query.fault)).toBe(true);
  expect([rows.length, reversal!.notes.length]).toEqual([10, 1]);
});

test('the table is file mode’s, but for incoming links of which only some were fetched', async () => {
  const fans = (film: string, count: number): Triple[] =>
    Array.from({ length: count }, (_, at) => [`x:fan${at}`, 'x:favourite', film]);
  const { connect, file } = await serve([
    ...films(30),
    ...fans('x:film7', 2),
    ...fans('x:film4', 3),
    ...fans('x:film1', 400),
  ]);
  const source = await connect();
  const rowsOf = async (from, b) => {
    const { table } = await from.compare({ ...ASK, a: ASK.entity, b, rows: ROWS }, CALL);
    return table.rows.map(({ path, verdict, isPartial }) => [path, isPartial ? 'partial' : verdict]).sort();
  };
  expect(await rowsOf(source, 'x:film4')).toEqual(await rowsOf(file, 'x:film4'));
  expect((await rowsOf(source, 'x:film1')).filter(([, verdict]) => verdict === 'partial')).toEqual([
    [expect.stringContaining('favourite'), 'partial'],
  ]);
  expect(await source.bestMatches(ASK, CALL)).toBeNull();
});
