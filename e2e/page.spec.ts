import { expect, test } from '@playwright/test';
import {
  comparison,
  comparisonScore,
  entityHeading,
  openSettings,
  openTurtle,
  searchFor,
  setFragment,
  settled,
  similarList,
  visit,
} from './support/app.ts';
import { openFruit } from './support/fruit.ts';

const FILMS = { data: 'sample:films', entity: 'http://example.org/films/Forrest_Gump' };

test('one click on a sample shows a comparison, and Back returns to the start page @main', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Three mystery films' }).click();
  expect(await comparisonScore(page)).toBeCloseTo(29.5 / 40.5, 12);
  await page.goBack();
  await page.getByRole('link', { name: 'Films', exact: true }).click();
  await expect(entityHeading(page)).toHaveText('The Da Vinci Code');
  expect(await comparisonScore(page)).toBeGreaterThan(0);
});

test('a laptop shows all three parts at once, the comparison the largest', async ({ page }) => {
  await visit(page, FILMS);
  await settled(page, 'comparison');
  for (const size of [
    { width: 1280, height: 720 },
    { width: 1366, height: 768 },
  ]) {
    await page.setViewportSize(size);
    const widths = [];
    for (const name of ['Entity', 'Similar entities', 'Comparison']) {
      const part = page.getByRole('region', { name, exact: true });
      await expect(part).toBeInViewport({ ratio: 0.99 });
      widths.push((await part.boundingBox())!.width);
    }
    expect(widths[2]).toBeGreaterThan(widths[0] + widths[1]);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(size.height);
  }
});

test('a phone never scrolls sideways', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const width = () => page.evaluate(() => document.documentElement.scrollWidth);
  await page.goto('./');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  expect(await width()).toBe(360);
  await visit(page, FILMS);
  await settled(page, 'comparison');
  expect(await width()).toBe(360);
  await openSettings(page);
  expect(await width()).toBe(360);
});

test('the trail leads back to entities visited, and the title names the current one', async ({ page }) => {
  await openFruit(page);
  await expect(page).toHaveTitle('Apple · Akin');
  await searchFor(page, 'plum');
  await expect(page).toHaveTitle('Plum · Akin');
  await searchFor(page, 'bus');
  const trail = page.getByRole('navigation', { name: 'Trail' });
  await expect(trail.getByRole('link')).toHaveText(['Apple', 'Plum', 'Bus']);
  await trail.getByRole('link', { name: 'Plum' }).click();
  await expect(entityHeading(page)).toHaveText('Plum');
  await expect(trail.getByRole('link')).toHaveText(['Apple', 'Plum', 'Bus']);
});

test('the theme follows the system until one is chosen by keyboard, and is then kept', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./');
  const root = page.locator('html');
  await expect(root).toHaveCSS('color-scheme', 'dark');
  await page.getByRole('button', { name: 'Theme' }).press('Enter');
  await expect(page.getByRole('menuitemradio', { name: 'As the system' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitemradio', { name: 'Light' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Theme' })).toBeFocused();
  await page.reload();
  await expect(page.getByRole('button', { name: 'Theme' })).toBeVisible();
  await expect(root).toHaveCSS('color-scheme', 'light');
});

test('markup in the data is shown as text', async ({ page }) => {
  const markup = '<b id=made>bold</b>';
  await openTurtle(
    page,
    `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    <urn:a> a <urn:C> ; <urn:p> "${markup}" ; rdfs:label "One ${markup}" ; rdfs:comment "${markup}" .
    <urn:b> a <urn:C> ; <urn:p> "${markup}" ; rdfs:label "Two ${markup}" .
    <urn:C> rdfs:label "${markup}" . <urn:p> rdfs:label "${markup}" .`,
  );
  await setFragment(page, { entity: 'urn:a', k: markup });
  await settled(page, 'comparison');
  await expect(entityHeading(page)).toHaveText(`One ${markup}`);
  await expect(similarList(page)).toContainText(`Two ${markup}`);
  await expect(page.getByRole('alert')).toContainText(markup);
  await page.getByRole('combobox', { name: 'Search', exact: true }).fill('two');
  await expect(page.getByRole('option').first()).toContainText(markup);
  await expect(page.locator('#made')).toHaveCount(0);
});

test('the app keeps to its Content-Security-Policy, which stops inline scripts', async ({ page }) => {
  await page.addInitScript(() => {
    const seen: string[] = [];
    Object.assign(window, { seen });
    addEventListener('securitypolicyviolation', (event) => seen.push(event.blockedURI));
  });
  await openFruit(page);
  await settled(page, 'comparison');
  for (const tab of await page.getByRole('navigation', { name: 'Views' }).getByRole('link').all()) {
    await tab.click();
    await expect(page.getByRole('main').getByRole('heading', { level: 2 }).first()).toBeVisible();
  }
  expect(await page.evaluate('seen')).toEqual([]);
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'seen.push("ran")' })),
  );
  await expect.poll(() => page.evaluate('seen')).toEqual(['inline']);
});

test('a screen that fails to load leaves the rest of the page working', async ({ page }) => {
  await openFruit(page);
  await page.route('**/RadiusScreen*.js', (route) => route.abort());
  await page.getByRole('link', { name: 'Radius' }).click();
  await expect(page.getByRole('alert')).toContainText('could not be shown');
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(entityHeading(page)).toHaveText('Apple');
});

test('on a phone, picking a row brings its comparison into sight', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  await visit(page, FILMS);
  await settled(page, 'comparison');
  await similarList(page).getByRole('listitem').nth(1).click();
  await expect(comparison(page).getByRole('heading').first()).toBeInViewport();
  await expect(comparison(page).locator('canvas').first()).toBeInViewport({ ratio: 0.5 });
});
