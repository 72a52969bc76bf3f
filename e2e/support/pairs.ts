import type { Page } from '@playwright/test';
import { downloaded, settled } from './app.ts';

export const list = (page: Page) => page.getByTestId('pairs');
export const rows = (page: Page) => list(page).locator('[data-a]');
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
export const tally = (page: Page) => page.getByRole('status').filter({ hasText: 'rejected' });

export async function pairs(page: Page): Promise<DOMStringMap[]> {
  await settled(page, 'pairs');
  return rows(page).evaluateAll((all) => all.map((row) => ({ ...row.dataset })));
}

export async function exported(page: Page, name: string): Promise<string> {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  return String((await downloaded(page, () => page.getByRole('menuitem', { name }).click())).bytes);
}
