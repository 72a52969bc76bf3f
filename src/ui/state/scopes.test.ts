import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OF_THE_DATA } from '../../measure/settings-keys.ts';
import { SCOPES, TABS } from './scopes.ts';
import { BLANK_VIEW, openTab, parseView, patchFragment } from './view.ts';

/** Each step is a patch, or a click on a tab's link. */
const after = (fragment, ...steps) =>
  steps.reduce(
    (view, step) => parseView(patchFragment(view, typeof step === 'string' ? openTab(view, step) : step)),
    parseView(fragment),
  );
const meaning = (view) => ({ ...view, fragment: '' });

const EXPLORING = 'entity=a&compare=b&more=c&less=d&class=e&effort=2&limit=20&group=1';

test('every key that a view reads has one scope', () => {
  const read = new Set();
  const { getAll, has } = URLSearchParams.prototype;
  const noting = (method) =>
    function (key) {
      read.add(key);
      return method.call(this, key);
    };
  Object.assign(URLSearchParams.prototype, { getAll: noting(getAll), has: noting(has) });
  try {
    parseView('');
  } finally {
    Object.assign(URLSearchParams.prototype, { getAll, has });
  }
  expect(Object.values(SCOPES).flat().sort()).toEqual([...read].sort());
});

test('another dataset keeps only the language and unknown keys', () => {
  const fragment = `file=a&saved=1&pin=e&preset=paper&k=1&role.type=t&importance=["p",2]&lang=fr&x=y&${EXPLORING}`;
  const { fragment: left } = after(
    fragment,
    'browse',
    { page: 2 },
    'pairs',
    { cut: 0.5 },
    { ...BLANK_VIEW, data: 'd' },
  );
  expect(left).toBe('lang=fr&x=y&data=d');
});

test('whatever is done on Browse and Pairs, Explore is as it was left', () => {
  const visits = fc.constantFrom(
    ...TABS.map((tab) => [tab]),
    ['pairs', { entity: 'p', compare: 'q' }],
    ['pairs', { limit: 1000, compare: undefined }],
    ['browse', { filters: [{ value: 'f' }], compare: undefined }],
    ['browse', { page: 3 }],
  );
  const returns = fc.property(fc.array(visits), (all) => {
    const view = after(EXPLORING, ...all.flat(), 'explore');
    expect(meaning({ ...view, kind: undefined, by: undefined })).toEqual(meaning(parseView(EXPLORING)));
  });
  fc.assert(returns, { seed: 1 });
});

test('Pairs keeps its length, kind, cut and place while other entities are explored', () => {
  const chosen = { limit: 10, kind: undefined, cut: 0.4, entity: 'p', compare: 'q' };
  expect(after(EXPLORING, 'pairs')).toMatchObject({ limit: 100, kind: 'main', entity: undefined, more: [] });
  expect(after(EXPLORING, 'pairs', chosen, { entity: 'z' }, { entity: 'y' }, 'pairs')).toMatchObject(chosen);
  expect(after('tab=pairs', 'browse', 'pairs')).toMatchObject({ limit: 10, kind: undefined });
});

test('Pairs opens on what is likely the same, but a link without `by` stays by likeness', () => {
  expect(after(EXPLORING, 'pairs').by).toBe('same');
  expect(after('tab=pairs&limit=100', 'browse', 'pairs').by).toBeUndefined();
  expect(after('tab=pairs&by=same&doubtful=1', 'browse', 'pairs').doubtful).toBe(true);
  expect(after('tab=pairs&by=same&doubtful=1', { by: undefined }).doubtful).toBe(false);
});

test('corrected alignments last as long as the dataset, and a bad one is reported', () => {
  const corrections = [{ a: 'x:p&"', b: 'x:q', aligned: false }];
  expect(after('tab=pairs', { corrections }, 'browse', 'pairs').corrections).toEqual(corrections);
  expect(after('tab=pairs', { corrections }, { blank: true }).corrections).toEqual([]);
  expect(parseView('align=["p","q"]&align=7&align="abc"&by=best').problems).toHaveLength(4);
});

test('from a link to a pair, Explore opens on that pair, or on an entity that is chosen', () => {
  const pairs = 'tab=pairs&limit=500&entity=a&compare=b';
  expect(after(pairs, 'explore')).toMatchObject({ entity: 'a', compare: 'b', limit: 10 });
  expect(after(pairs, { entity: 'z' })).toMatchObject({ tab: 'explore', compare: undefined, limit: 10 });
});

test('Browse keeps its filters and page, until the filters change', () => {
  const browsing = { filters: [{ value: 'c' }], page: 3 };
  const exploring = after('class=c&page=3', { entity: 'a', tab: 'explore' }, { filters: [{ value: 'd' }] });
  expect(after(exploring.fragment, 'browse')).toMatchObject(browsing);
  expect(after(exploring.fragment, 'browse', { like: 'a' }).page).toBe(1);
  expect(after(exploring.fragment, 'browse', { filters: [] }).page).toBe(1);
});

test.each(['matrix', 'browse', 'pairs'])('a pair that %s opens is compared without the examples', (tab) => {
  const opened = after(EXPLORING, tab, { tab: 'explore', entity: 'a', compare: 'z' });
  expect(opened).toMatchObject({ entity: 'a', compare: 'z', more: [], less: [], limit: 20 });
});

test('a cut goes with the scores that it was chosen for', () => {
  const cutAfter = (patch) => after('tab=pairs&cut=0.5', patch).cut;
  expect([{ limit: 1000 }, { lang: 'fr' }, { across: false }].map(cutAfter)).toEqual([0.5, 0.5, 0.5]);
  for (const patch of [{ kind: 'k' }, { preset: 'paper' }, { settings: { ignore: ['p'] } }])
    expect(cutAfter(patch)).toBeUndefined();
});

test('another preset drops the overrides, and keeps what was said of the data', () => {
  const fragment = 'ignore=p&keep=q&role.label=l&importance=["r",2]';
  const paper = after(`${fragment}&candidates=any&sameAs=link`, { preset: 'paper' }, { settings: { k: 3 } });
  expect(paper.settings).toMatchObject({ ignore: ['p'], keep: ['q'], importance: [] });
  expect(after(paper.fragment, { preset: 'auto' }).settings).toEqual(parseView(fragment).settings);
  expect(OF_THE_DATA).not.toContain('steps');
});
