import { expect, test, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { comparison, currentKeys, openTurtle, setFragment, settled, visit } from './support/app.ts';
import { button, exported, list, pairs, rows, tally } from './support/pairs.ts';

const MATCHES = { data: 'sample:catalogues', tab: 'pairs', by: 'same', across: 1, limit: 100 };
const suggestion = (page: Page) => page.getByTestId('suggestion');
const ends = (listed: DOMStringMap[]) => listed.map(({ a, b }) => `${a} ${b}`);
const isSuggested = ({ suggested }: DOMStringMap) => suggested === 'true';

const FIRST = 'Ada Bram Cleo Dirk Edith Farid Greta Hugo Ines Jonas'.split(' ');
const LAST = 'Quill Marsh Okafor Lindqvist Petrov Tanaka Duarte Whitlock Abara Castellan'.split(' ');
const person = (id: string, name: string, born: number, town: string, more = '') =>
  `<x:${id}> a <x:Person> ; <http://www.w3.org/2000/01/rdf-schema#label> "${name}" ; <x:born> ${born} ; <x:town> "${town}" ; <x:mail> "${town}${born}@example.org" ${more} .\n`;
/** Forty made-up people, none of whom is there twice. */
const PEOPLE = Array.from({ length: 40 }, (_, n) =>
  person(
    `p${n}`,
    `${FIRST[n % 10]} ${LAST[(n + Math.floor(n / 10)) % 10]}`,
    1900 + 2 * n,
    `${LAST[(3 * n) % 10]}${['by', 'ton', 'ham', 'wick'][n % 4]}`,
  ),
).join('');
const FOUR_TIMES = ['w1', 'w2', 'w3', 'w4']
  .map((id) => person(id, 'Wilhelmina Voss', 1931, 'Zwolle', id === 'w2' ? '; <x:job> "potter"' : ''))
  .join('');

test('the sample opens on what is likely the same, whose evidence adds up, and all of it is accepted however few rows show @main', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('link', { name: /^Two catalogues/ }).click();
  const listed = await pairs(page);
  const same = listed.filter(isSuggested);
  expect(same.length).toBeGreaterThan(10);
  await expect(suggestion(page)).toContainText(`${same.length} pairs are likely the same`);
  await expect(rows(page).first().getByRole('img', { name: 'For:' })).toBeVisible();
  await settled(page, 'comparison');
  const weights = await comparison(page)
    .locator('[data-evidence]')
    .evaluateAll((all) => all.map(({ dataset }) => Number(dataset.evidence)));
  expect(1 / (1 + Math.exp(-weights.reduce((sum, weight) => sum + weight)))).toBeCloseTo(
    Number(listed[0].chance),
    4,
  );

  await page.keyboard.press('r');
  await expect(tally(page)).toHaveText('0 accepted, 1 rejected');
  const refitted = await pairs(page);
  expect(ends(refitted).slice(0, listed.length)).toEqual(ends(listed));
  expect([refitted[0].chance, refitted[0].suggested]).toEqual(['0', undefined]);

  const accepted = refitted.filter(isSuggested);
  await setFragment(page, { ...Object.fromEntries(currentKeys(page)), limit: 3 });
  expect(await pairs(page)).toHaveLength(3);
  await button(page, `Accept ${accepted.length} pairs`).dblclick();
  await expect(tally(page)).toHaveText(`${accepted.length} accepted, 1 rejected`);
  const triples = (await exported(page, 'owl:sameAs')).split('\n').filter((line) => line.startsWith('<'));
  expect(triples.sort()).toEqual(accepted.map(({ a, b }) => `<${a}> owl:sameAs <${b}> .`).sort());

  await page.getByRole('radio', { name: 'Alike' }).check();
  expect((await pairs(page))[0].chance).toBeUndefined();
});

test('an alignment is corrected, which survives a reload and is undone by Back', async ({ page }) => {
  await visit(page, MATCHES);
  const aligned = page.getByText(/^Aligned:/);
  await expect(aligned).toContainText('issued with first published');
  await button(page, 'Correct the aligned properties').click();
  await button(page, 'Remove “issued with first published”').click();
  await page.getByRole('combobox', { name: 'First file’s property' }).selectOption({ label: 'issued' });
  await page.getByRole('combobox', { name: 'Other file’s property' }).selectOption({ label: 'price' });
  await button(page, 'Match again').click();
  await page.reload();
  await expect(aligned).toContainText('issued with price');
  await expect(aligned).not.toContainText('first published');
  await page.goBack();
  await expect(aligned).toContainText('issued with first published');
});

test('a group is accepted, loses a member, and keeps its survivor over a reload and in the exports', async ({
  page,
}) => {
  await openTurtle(page, PEOPLE + FOUR_TIMES);
  await page.getByRole('link', { name: 'Pairs', exact: true }).click();
  expect((await pairs(page)).filter(isSuggested)).toHaveLength(3);
  const keep = (id: string) => page.getByRole('radio', { name: new RegExp(`^Keep .*${id}$`) });
  await expect(keep('w2')).toBeChecked();
  await page.keyboard.press('g');
  await expect(tally(page)).toHaveText('3 accepted, 0 rejected');
  await button(page, /^Take out .*w2$/).dblclick();
  await expect(tally(page)).toHaveText('2 accepted, 3 rejected');
  await expect(page.getByRole('heading', { name: 'Group of 3' })).toBeVisible();
  await keep('w4').click();
  await expect(keep('w4')).toBeChecked();
  await page.reload();
  await expect(keep('w4')).toBeChecked();
  const triples = (await exported(page, 'owl:sameAs')).split('\n').filter((line) => line.startsWith('<'));
  expect(triples.sort()).toEqual(['<x:w1> owl:sameAs <x:w4> .', '<x:w3> owl:sameAs <x:w4> .']);
  expect(Papa.parse(await exported(page, 'CSV'), { header: true, delimiter: ',' }).data[0]).toMatchObject({
    chance: '1',
    suggested: 'true',
    survivor: 'x:w4',
  });
});

test('where nothing is there twice, the tab says so', async ({ page }) => {
  await openTurtle(page, PEOPLE);
  await page.getByRole('link', { name: 'Pairs', exact: true }).click();
  expect((await pairs(page)).filter(isSuggested)).toEqual([]);
  await expect(suggestion(page)).toContainText('no two that are the same');
  await expect(button(page, 'Accept all')).toBeDisabled();
});

test('a review asks about the doubtful, moves no row, and shows in a second tab', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const tab of [other, page]) {
    await visit(tab, MATCHES);
    await settled(tab, 'pairs');
  }
  await button(page, 'Review the doubtful').click();
  const asked = await pairs(page);
  expect(asked.length).toBeGreaterThan(0);
  for (const { chance } of asked) expect(Math.abs(Number(chance) - 0.5)).toBeLessThanOrEqual(0.4);
  await page.keyboard.press('a');
  await expect(tally(other)).toHaveText('1 accepted, 0 rejected');
  expect(ends(await pairs(page)).slice(0, asked.length)).toEqual(ends(asked));

  const before = ends(await pairs(other));
  await rows(other).first().getByRole('button', { name: 'Reject' }).click();
  await expect(tally(page)).toHaveText('1 accepted, 1 rejected');
  expect(ends(await pairs(other))[0]).toBe(before[0]);
  await button(other, 'Sort again').click();
  await expect.poll(async () => ends(await pairs(other)).at(-1)).toBe(before[0]);
});

test('a long search for duplicates can be cancelled, and started again', async ({ page }) => {
  const many = Array.from({ length: 20_000 }, (_, n) =>
    person(`m${n}`, `${FIRST[n % 10]} ${LAST[n % 7]} ${n}`, 1800 + (n % 199), `Town ${n % 401}`),
  );
  await openTurtle(page, many.join(''));
  await page.getByRole('link', { name: 'Pairs', exact: true }).click();
  await expect(list(page).getByRole('progressbar')).toHaveAttribute('aria-valuenow', /\d/);
  await list(page).getByRole('button', { name: 'Cancel' }).click();
  await settled(page, 'pairs');
  await expect(suggestion(page)).toHaveCount(0);
  await button(page, 'Start again').click();
  await expect(list(page).getByRole('progressbar')).toBeVisible();
});
