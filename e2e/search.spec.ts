import { expect, test, type Page } from '@playwright/test';
import { currentKeys, entityHeading } from './support/app.ts';
import { FRUIT, openFruit } from './support/fruit.ts';

const box = (page: Page) => page.getByRole('combobox', { name: 'Search', exact: true });

test('hits come as one types, each with its kind, and the keyboard picks one @main', async ({ page }) => {
  await openFruit(page);
  await page.keyboard.press('/');
  await page.keyboard.type('p');
  await expect(page.getByRole('option', { name: /Plum/ })).toContainText('Fruit');
  const second = await page.getByRole('option').nth(1).getAttribute('title');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(() => currentKeys(page).get('entity')).toBe(second);
  await expect(box(page)).toHaveValue('');
});

test('a click picks a hit, the same one twice too', async ({ page }) => {
  await openFruit(page);
  for (let round = 0; round < 2; round++) {
    await box(page).fill('cher');
    await page.getByRole('option', { name: /Cherry/ }).click();
    await expect(entityHeading(page)).toHaveText('Cherry');
    await page.goBack();
    await expect(entityHeading(page)).toHaveText('Apple');
  }
});

test('Enter straight after typing opens the best hit for that text, not the one on show', async ({
  page,
}) => {
  await openFruit(page);
  await box(page).fill('cherry');
  await expect(page.getByRole('option', { name: /Cherry/ })).toBeVisible();
  // Both in one task, so that the worker cannot answer in between.
  await box(page).evaluate((input: HTMLInputElement) => {
    input.select();
    document.execCommand('insertText', false, 'plum');
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }));
  });
  await expect(entityHeading(page)).toHaveText('Plum');
});

test('no hit says so; leaving the box or Escape picks nothing', async ({ page }) => {
  await openFruit(page);
  await box(page).fill('zzzzqq');
  await box(page).press('Enter');
  await expect(page.getByText('Nothing is called “zzzzqq”.')).toBeVisible();
  for (const key of ['Tab', 'Escape']) {
    await box(page).fill(key === 'Tab' ? 'plum' : 'plu');
    await expect(page.getByRole('option', { name: /Plum/ })).toBeVisible();
    await box(page).press(key);
    await expect(page.getByRole('option')).toHaveCount(0);
  }
  expect(currentKeys(page).get('entity')).toBe(`${FRUIT}apple`);
});

test('editing in the middle of the text keeps the caret', async ({ page }) => {
  await openFruit(page);
  await box(page).fill('cy');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('herr');
  await expect(box(page)).toHaveValue('cherry');
});
