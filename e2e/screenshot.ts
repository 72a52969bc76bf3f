// npx tsx e2e/screenshot.ts renews the README's screenshot from a production build.
import { chromium } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { serveApp } from './bench/sites.ts';
import { fragmentOf } from './support/app.ts';
import { launchOptions } from './support/browser.ts';
import { pictured } from './support/picture.ts';

const FILMS = 'http://example.org/films/';
const PAIR = {
  data: 'sample:films',
  entity: `${FILMS}The_Da_Vinci_Code`,
  compare: `${FILMS}Angels_and_Demons`,
};

const site = await serveApp();
const browser = await chromium.launch(launchOptions([]));
try {
  const page = await browser.newPage({ viewport: { width: 1480, height: 900 }, reducedMotion: 'reduce' });
  await page.goto(`${site.url}#${fragmentOf(PAIR)}`);
  await pictured(page);
  await page.getByTestId('standing').getByText('best match').waitFor();
  await page.screenshot({ path: fileURLToPath(new URL('../docs/screenshot.png', import.meta.url)) });
} finally {
  await Promise.all([browser.close(), site.close()]);
}
