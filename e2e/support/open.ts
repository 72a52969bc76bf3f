import { expect, type Locator, type Page } from '@playwright/test';
import { fixturePath } from './shared.ts';

export const FILMS = 'http://example.org/films/';

export const input = (name: string): string => fixturePath(`inputs/${name}`);
export const textFile = (name: string, text: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text),
});

export const giveFiles = (page: Page, files: Parameters<Locator['setInputFiles']>[0]): Promise<void> =>
  page.locator('input[type=file]').setInputFiles(files);

export const expectTriples = (page: Page, count: number): Promise<void> =>
  expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', String(count));

/** N-Triples with `count` distinct triples. */
export const manyTriples = (count: number): string =>
  Array.from({ length: count }, (_, i) => `<${FILMS}f${i >> 2}> <${FILMS}link> _:n${i % 1001} .\n`).join('');
