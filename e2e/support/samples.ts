import type { Page } from '@playwright/test';
import { SAMPLES } from '../../src/samples/samples.ts';
import { settled } from './app.ts';

/** Clicks a sample on the start page, and waits for its comparison. */
export async function openSample(page: Page, name: string): Promise<void> {
  const { title } = SAMPLES.find((sample) => sample.name === name)!;
  await page.getByRole('link', { name: new RegExp(`^${title}`) }).click();
  await settled(page, 'comparison');
}
