import { expect, test, type Locator } from '@playwright/test';
import Papa from 'papaparse';
import {
  comparisonScore,
  currentKeys,
  openFiles,
  openTurtle,
  setFragment,
  settled,
  visit,
} from './support/app.ts';
import { giveFiles, textFile } from './support/open.ts';
import { button, exported, list, pairs, rows, tally } from './support/pairs.ts';
import { startSparqlServer } from './support/sparql-server.ts';

const HEAD = '@prefix : <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n';
const INNS = `${HEAD}:z1 a :Inn ; rdfs:label "Golden Lion" . :z2 a :Inn ; rdfs:label "Blue Boar" . :z3 a :Inn ; rdfs:label "Swan" .`;
const PUBS = `${HEAD}:a1 a :Pub ; rdfs:label "The Golden Lion" . [] a :Pub ; rdfs:label "Blue Boar Tavern" .`;
const [inns, pubs] = [textFile('inns.ttl', INNS), textFile('pubs.ttl', PUBS)];

test('a link without `by` lists by likeness, whose pairs are decided by keyboard, kept over a reload and exported', async ({
  page,
}) => {
  await visit(page, { data: 'sample:catalogues', tab: 'pairs', across: 1, oneToOne: 1, limit: 100 });
  const listed = await pairs(page);
  expect(listed.every(({ a, b }) => a!.includes('/library/') && b!.includes('/bookshop/'))).toBe(true);
  expect(await comparisonScore(page)).toBe(Number(listed[0].score));

  for (const key of ['a', 'r', 'ArrowDown', 'a', 'z']) await page.keyboard.press(key);
  await expect(tally(page)).toHaveText('1 accepted, 1 rejected');
  expect(await comparisonScore(page)).toBe(Number(listed[3].score));

  const cut = Math.floor(1000 * Number(listed[9].score)) / 1000;
  const accepted = listed.filter(({ score }, at) => Number(score) >= cut && at !== 1);
  await page.getByRole('slider', { name: 'Cut' }).fill(String(cut));
  await button(page, `Accept ${accepted.length - 1} above the cut`).click();
  await expect(tally(page)).toHaveText(`${accepted.length} accepted, 1 rejected`);
  await settled(page, 'pairs');
  await page.reload();
  expect((await pairs(page)).slice(0, 3).map(({ verdict }) => verdict)).toEqual([
    'accepted',
    'rejected',
    'accepted',
  ]);
  const triples = (await exported(page, 'owl:sameAs')).split('\n').filter((line) => line.startsWith('<'));
  expect(triples.sort()).toEqual(accepted.map(({ a, b }) => `<${a}> owl:sameAs <${b}> .`).sort());
});

test('a second file is offered for matching, however it arrives', async ({ page }) => {
  const expectMatches = async () => {
    await expect(page.getByTestId('dataset')).toContainText('inns.ttl and pubs.ttl');
    expect((await pairs(page)).map(({ a }) => a!.slice(-2))).toEqual(['z1', 'z2']);
    await expect(button(page, 'Match them')).toHaveCount(0);
  };
  await visit(page, { data: 'sample:catalogues' });
  await giveFiles(page, inns);
  await expect(page.getByTestId('dataset')).toContainText('inns.ttl');
  await expect(button(page, 'Match them')).toHaveCount(0);
  await giveFiles(page, pubs);
  await button(page, 'Match them').click();
  await expectMatches();
  await page.reload();
  await expectMatches();

  await openFiles(page, [inns, pubs]);
  await button(page, 'Match them').click();
  await expectMatches();

  await openFiles(page, inns);
  await page.getByRole('link', { name: 'Pairs' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Match with another file').click(),
  ]);
  await chooser.setFiles(pubs);
  await expectMatches();
});

test('exports say what they leave out, and decisions stay with their entities', async ({ page }) => {
  await openFiles(page, [inns, pubs]);
  await button(page, 'Match them').click();
  await page.getByRole('radio', { name: 'Alike' }).check();
  await settled(page, 'pairs');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: 'SSSOM' }).click();
  await expect(page.getByRole('alert')).toContainText('nothing to export');
  for (const accept of await rows(page).getByRole('button', { name: 'Accept', exact: true }).all())
    await accept.click();
  expect(await exported(page, 'SSSOM')).toMatch(/\nns1:z1\tGolden Lion\tskos:exactMatch\tns1:a1\t.*\n$/);
  await expect(page.getByText('1 pair left out')).toBeVisible();
  expect(Papa.parse(await exported(page, 'CSV'), { header: true }).data[1]).toMatchObject({
    b_label: 'Blue Boar Tavern',
    decision: 'accepted',
    reasons: expect.stringContaining('Boar'),
  });
  await button(page, 'Clear all decisions').dblclick();
  await button(page, 'Clear 2 decisions').click();
  await expect(tally(page)).toHaveText('0 accepted, 0 rejected');
  await button(page, 'Undo').click();
  await expect(tally(page)).toHaveText('2 accepted, 0 rejected');
  await settled(page, 'pairs');

  for (const [text, count] of [
    [INNS + PUBS, 1],
    [INNS, 0],
  ] as const) {
    await openTurtle(page, text);
    await setFragment(page, { tab: 'pairs' });
    await settled(page, 'pairs');
    await expect(tally(page)).toHaveText(`${count} accepted, 0 rejected`);
  }
});

test('tabs see each other’s decisions, and Z takes back a bulk step', async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [other, page]) {
    await visit(tab, { data: 'sample:catalogues', tab: 'pairs', across: 1, oneToOne: 1, cut: 0 });
    await settled(tab, 'pairs');
  }
  for (const key of 'rrr') await page.keyboard.press(key);
  await expect(tally(other)).toHaveText('0 accepted, 3 rejected');
  await button(other, 'Accept 7 above the cut').click();
  await expect(tally(page)).toHaveText('7 accepted, 3 rejected');
  await expect(button(other, /above the cut/)).toBeDisabled();
  await other.keyboard.press('z');
  await expect(tally(page)).toHaveText('0 accepted, 3 rejected');
  await expect(page.getByText('has not agreed to keep them')).toBeVisible();
});

test('a decision counts once it is stored, and until then the browser asks before leaving', async ({
  page,
}) => {
  await visit(page, { data: 'sample:catalogues', tab: 'pairs', across: 1, oneToOne: 1, cut: 0 });
  await settled(page, 'pairs');
  // A transaction that goes on until it is told to stop holds the step in mid-air.
  await page.evaluate(async () => {
    const opening = indexedDB.open('akin-decisions');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction('decisions', 'readwrite').objectStore('decisions');
    const spin = () => 'released' in window || (store.count().onsuccess = spin);
    spin();
  });
  await button(page, 'Accept 10 above the cut').click();
  await expect(tally(page)).toHaveText('0 accepted, 0 rejected · saving…');
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
  await page.evaluate('window.released = true');
  await expect(tally(page)).toHaveText('10 accepted, 0 rejected');
  await page.reload();
  await expect(tally(page)).toHaveText('10 accepted, 0 rejected');
});

test('adding the exported same-as.ttl keeps a rejection, and decisions on blank nodes', async ({ page }) => {
  const named = (name: string, ...things: string[]) =>
    things.map((thing) => `${thing} a :Inn ; rdfs:label "${name}" .`).join('\n');
  await openTurtle(
    page,
    HEAD + named('Golden Lion', ':a', ':b', ':c') + named('Blue Boar', ':d', '[]') + named('Swan', ':e'),
  );
  await setFragment(page, { tab: 'pairs', cut: 0 });
  const row = (a: string, b: string) => list(page).locator(`[data-a$="/${a}"][data-b$="/${b}"]`);
  const decide = (at: Locator, name: string) => at.getByRole('button', { name, exact: true }).click();
  await decide(row('a', 'b'), 'Accept');
  await decide(row('b', 'c'), 'Reject');
  await expect(row('a', 'c')).toContainText('ruled out');
  await button(page, 'Accept 1 above the cut').click();
  await expect(tally(page)).toHaveText('2 accepted, 1 rejected');

  const links = textFile('same-as.ttl', await exported(page, 'owl:sameAs'));
  await page.getByTestId('dataset').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Add files').click()]);
  await chooser.setFiles(links);
  await expect(page.getByTestId('dataset')).toContainText('same-as.ttl');
  expect((await pairs(page)).map(({ verdict }) => verdict).sort()).toEqual(['accepted', 'rejected']);
  await expect(tally(page)).toHaveText('2 accepted, 1 rejected');
  await expect(button(page, /above the cut/)).toBeDisabled();
});

test('a long search can be cancelled, and then all rows of a short one are in the page', async ({ page }) => {
  const value = (n: number, p: number) =>
    (Math.imul(n + 1, Math.imul(2 * p + 1, 0x9e3779b1)) ** 2 % 1009) % 5;
  const record = (n: number) =>
    `:r${n} a :${n < 100 ? 'Few' : 'Many'} ${Array.from({ length: 20 }, (_, p) => `; :p${p} :v${p}-${value(n, p)}`).join('')} .\n`;
  await openTurtle(page, HEAD + Array.from({ length: 30_000 }, (_, n) => record(n)).join(''));
  await setFragment(page, { tab: 'pairs', limit: 2000 });
  await expect(list(page).getByRole('progressbar')).toHaveAttribute('aria-valuenow', /\d/);
  await list(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(button(page, 'Start again')).toBeVisible();
  await page.getByRole('combobox', { name: 'Kind' }).selectOption({ label: 'Few (100)' });
  expect(await pairs(page)).toHaveLength(2000);
  await rows(page).first().getByRole('button').first().press('End');
  await expect(rows(page).last()).toContainText(/p ?\d+ /);
  expect(currentKeys(page).get('compare')).toBe(await rows(page).last().getAttribute('data-b'));
});

test('the tab opens on the main kinds, and follows the preset', async ({ page }) => {
  await openTurtle(page, `${INNS} :z1 :sells :ale, :gin . :z2 :sells :ale, :gin . :z3 :sells :rum .`);
  const named = async () =>
    (await pairs(page)).map(({ a, b }) => `${a} ${b}`.replaceAll('http://example.org/', ''));
  await page.getByRole('link', { name: 'Pairs' }).click();
  await page.getByRole('radio', { name: 'Alike' }).check();
  expect(await named()).toEqual(['z1 z2']);
  await page.getByRole('combobox', { name: 'Kind' }).selectOption('');
  expect(await named()).toContain('ale gin');

  await setFragment(page, { tab: 'pairs', preset: 'paper', k: 1 });
  // Of an inn's class, name and two drinks, all but the name are shared.
  expect((await pairs(page))[0]).toMatchObject({ a: 'http://example.org/z1', score: '0.75' });
  expect(await comparisonScore(page)).toBe(0.75);
});

test('where pairs are not offered, the tab says why', async ({ page }) => {
  await openFiles(page, inns);
  await setFragment(page, { tab: 'pairs', across: 1 });
  await expect(list(page)).toContainText('needs a second file');

  const server = await startSparqlServer(INNS);
  try {
    await visit(page, { endpoint: server.url, tab: 'pairs' });
    await expect(list(page)).toContainText('Pairs need a file');
  } finally {
    await server.close();
  }
});
