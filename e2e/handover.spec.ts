import { expect, test } from '@playwright/test';
import { pathToFileURL } from 'node:url';
import { writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { downloaded, expectAccessible, openFiles, searchFor, settled, visit } from './support/app.ts';
import { giveFiles, textFile } from './support/open.ts';
import { fixturePath } from './support/shared.ts';

const MATCHES = { data: 'sample:catalogues', tab: 'pairs', by: 'same', across: 1, kind: 'main', limit: 100 };
const rows = (page) => page.getByTestId('pairs').locator('[data-a]');
const tally = (page) => page.getByRole('status').filter({ hasText: 'accepted,' });
const note = (page) => page.getByRole('textbox', { name: 'Note on this pair' });

async function exported(page, item, menu = 'Export') {
  await page.getByRole('button', { name: menu, exact: true }).click();
  const { name, bytes } = await downloaded(page, () => page.getByRole('menuitem', { name: item }).click());
  return textFile(name, bytes.toString());
}

/** Accepts two pairs, rejects one, and is unsure of a fourth. */
async function review(page) {
  await visit(page, MATCHES);
  await settled(page, 'pairs');
  for (const key of 'aaru') await page.keyboard.press(key);
  await expect(tally(page)).toHaveText('2 accepted, 1 rejected, 1 unsure');
  await rows(page).nth(3).getByRole('button').first().click();
  await note(page).fill('Ask <b>Jo</b> | soon');
  await rows(page).first().getByRole('button').first().click();
  await expect(rows(page).nth(3).getByRole('img', { name: 'Note: Ask <b>Jo</b> | soon' })).toBeVisible();
}

test('a review goes to a fresh browser whole, and overwrites nothing there in silence', async ({
  page,
  browser,
}) => {
  await review(page);
  const sssom = await exported(page, 'SSSOM');
  const other = await browser.newPage();
  await visit(other, MATCHES);
  await settled(other, 'pairs');
  await other.keyboard.press('r');
  await expect(tally(other)).toHaveText('0 accepted, 1 rejected');
  await giveFiles(other, sssom);
  await expect(other.getByTestId('import')).toContainText(
    /3 decisions are new.*1 in conflict.*accepted in the file, rejected here/,
  );
  await expectAccessible(other);
  await other.getByRole('button', { name: 'Take as decisions' }).dblclick();
  await expect(other.getByTestId('import')).toContainText('3 decisions applied');
  await other.getByRole('button', { name: 'Show the pairs' }).click();
  await expect(tally(other)).toHaveText('1 accepted, 2 rejected, 1 unsure');

  await giveFiles(other, sssom);
  await other.getByRole('checkbox', { name: /Take the file’s word/ }).check();
  await other.getByRole('button', { name: 'Take as decisions' }).click();
  await other.getByRole('button', { name: 'Show the pairs' }).click();
  await expect(tally(other)).toHaveText('2 accepted, 1 rejected, 1 unsure');
  await other.reload();
  await other.getByRole('combobox', { name: 'Verdict' }).selectOption('Unsure');
  await settled(other, 'pairs');
  await expect(rows(other)).toHaveCount(1);
  await expect(note(other)).toHaveValue('Ask <b>Jo</b> | soon');
  expect((await exported(other, 'SSSOM')).buffer.toString()).toBe(sssom.buffer.toString());
  await other.close();
});

test('an Alignment and same-as.ttl come back as decisions, and the merged dataset opens', async ({
  page,
}) => {
  await review(page);
  const files = [await exported(page, 'OAEI Alignment'), await exported(page, 'owl:sameAs')];
  const merged = await exported(page, 'merged, as Turtle');
  const { a, b } = await rows(page)
    .first()
    .evaluate((row) => ({ ...row.dataset }));
  const triples = (await exported(page, 'merged, as N-Triples')).buffer.toString();
  expect([a, b].filter((term) => triples.includes(`<${term}>`))).toHaveLength(1);
  const [first] = Papa.parse((await exported(page, 'List as CSV')).buffer.toString().trim(), {
    header: true,
  }).data;
  expect(Object.keys(first).join()).toMatch(/reasons,chance,suggested,evidence,survivor,a: .+,b: /);
  expect(Object.values(first).slice(13)).toContain(first.a_label);

  for (const file of files) {
    await page.getByRole('button', { name: 'Clear all decisions' }).click();
    await page.getByRole('button', { name: /^Clear \d/ }).click();
    await expect(tally(page)).toHaveText('0 accepted, 0 rejected');
    await giveFiles(page, file);
    await page.getByRole('button', { name: 'Take as decisions' }).click();
    await page.getByRole('button', { name: 'Show the pairs' }).click();
    await expect(tally(page)).toHaveText('2 accepted, 0 rejected');
  }
  await giveFiles(page, textFile('cut.rdf', files[0].buffer.toString().slice(0, -40)));
  await expect(page.getByRole('dialog')).toContainText('its XML is damaged');
  await page.keyboard.press('Escape');
  await giveFiles(page, merged);
  await expect(page.getByTestId('dataset')).toHaveAttribute(
    'data-triples',
    String(triples.trim().split('\n').length),
  );
});

test('a table opens, and its list and comparison save as pages that run nothing', async ({ page }, {
  outputDir,
}) => {
  const EVIL = '<img src=x onerror=alert(1)></title><script>alert(1)</script>';
  await openFiles(page, [fixturePath('tables/boats.csv')]);
  await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '79');
  await openFiles(page, textFile('b.csv', `id,name,port\n1,Ann ${EVIL},Kiel\n2,Anna,Kiel\n3,Bea,Hull\n`));
  await searchFor(page, 'anna');
  await settled(page, 'comparison');
  for (const menu of ['Export the list', 'Export the comparison']) {
    const path = `${outputDir}-${menu}.html`;
    writeFileSync(path, (await exported(page, 'HTML', menu)).buffer);
    const saved = await page.context().newPage();
    await saved.goto(pathToFileURL(path).href);
    await expect(saved.locator('svg')).toContainText('Kiel');
    await expect(saved.getByRole('table').first()).toContainText(EVIL);
    await expect(saved.locator('dl')).toContainText(/b\.csv, 12 triples.*measureprofile/);
    await expect(saved.locator('script, img')).toHaveCount(0);
    await saved.close();
  }
});
