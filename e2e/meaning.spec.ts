import { expect, test } from '@playwright/test';
import {
  entityHeading,
  expectAccessible,
  openTurtle,
  rowOf,
  searchFor,
  setFragment,
  settled,
  similarList,
} from './support/app.ts';

const PREFIXES = `@prefix : <http://e/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n`;

test('a deprecated term is marked wherever it shows, and no cut accepts it', async ({ page }) => {
  await openTurtle(
    page,
    `${PREFIXES}
    :a a :Ship ; rdfs:label "Gull" ; :port :leith ; :rig :ketch .
    :old a :Ship ; rdfs:label "Gull" ; :port :leith ; :rig :ketch ; owl:deprecated true .
    :b a :Ship ; rdfs:label "Tern" ; :port :leith . :c a :Ship ; rdfs:label "Skua" ; :port :oban .`,
  );
  await page.getByRole('combobox', { name: 'Search', exact: true }).fill('gull');
  await expect(page.getByRole('option')).toHaveText([/^Gull/, /^deprecated Gull/]);
  await searchFor(page, 'gull');
  await expect(similarList(page).getByRole('heading').last()).toHaveText('Deprecated');
  await expect(rowOf(page, 'http://e/old')).toContainText('deprecated Gull');
  await expectAccessible(page);
  await setFragment(page, { entity: 'http://e/old' });
  await expect(page.getByTestId('entity').getByText('deprecated', { exact: true }).first()).toBeVisible();
  await setFragment(page, { tab: 'pairs', cut: 0 });
  await settled(page, 'pairs');
  await page.getByRole('button', { name: /above the cut/ }).click();
  const withOld = page.locator('[data-b="http://e/old"]');
  await expect(page.locator('[data-verdict=accepted]').first()).toBeVisible();
  await expect(withOld.first()).toContainText('deprecated Gull');
  await expect(withOld.and(page.locator('[data-verdict]'))).toHaveCount(0);
});

test('an annotation and a refused owl:sameAs outlast a reload and an added file', async ({ page }) => {
  await openTurtle(
    page,
    `${PREFIXES}
    :a rdfs:label "Gull" ; :port :leith {| :since 1921 |} ; owl:sameAs <http://r.org/id/> .
    :b rdfs:label "Tern" ; owl:sameAs <http://r.org/id/> .`,
  );
  await searchFor(page, 'gull');
  const expectBoth = async () => {
    await expect(entityHeading(page)).toHaveText('Gull');
    await expect(page.getByRole('region', { name: 'Links out' })).toContainText(/leith\s*since 1921/i);
    await expect(page.getByTestId('load-warnings')).toContainText(/1 skipped\..*it is a namespace/);
  };
  await expectBoth();
  await page.reload();
  await expectBoth();
  await page.getByTestId('dataset').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Add files' }).click(),
  ]);
  await chooser.setFiles({
    name: 'more.nt',
    mimeType: 'text/plain',
    buffer: Buffer.from('<a:x> <a:p> <a:y> .'),
  });
  await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '8');
  await expectBoth();
});
