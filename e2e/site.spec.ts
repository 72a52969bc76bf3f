import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { comparisonScore, currentKeys, searchFor, similarRows } from './support/app.ts';
import { openSample } from './support/samples.ts';
import { test } from './support/static-host.ts';

const BUDGET = 150_000;

test('the start page shows after at most 150 kB of gzipped JavaScript, and no WASM or Cytoscape @main', async ({
  page,
  host,
}) => {
  // With its timers held, the page never finds itself idle.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await page.goto(host.url, { waitUntil: 'networkidle' });
  await expect(page.getByRole('link', { name: /^Films/ })).toBeVisible();
  const paths = [...new Set(host.log.map(({ path }) => path))];
  const scripts = paths.filter((path) => path.endsWith('.js')).map((path) => host.files.get(path)!);
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  console.log(`The start page loads ${(bytes / 1000).toFixed(1)} kB of gzipped JavaScript.`);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(BUDGET);
  expect(paths.filter((path) => path.endsWith('.wasm'))).toEqual([]);
  // A class name that Cytoscape gives its container, and that minifying leaves alone.
  const isCytoscape = (file) => file.includes('__________cytoscape_container');
  expect([...host.files.values()].some(isCytoscape)).toBe(true);
  expect(scripts.some(isCytoscape)).toBe(false);
});

test('the idle start page gets ready, so that a file opens with no more code or workers', async ({
  page,
  host,
}) => {
  let started = 0;
  page.on('worker', () => started++);
  const scripts = () => host.log.filter(({ path }) => /\.(js|wasm)$/.test(path)).map(({ path }) => path);
  await page.goto(host.url);
  await expect.poll(scripts).toContainEqual(expect.stringContaining('Workspace'));
  await page.waitForLoadState('networkidle');
  const before = { started, scripts: scripts() };
  await page.locator('input[type=file]').first().setInputFiles('public/samples/films.ttl');
  await searchFor(page, 'forrest gump');
  expect(await comparisonScore(page)).toBeGreaterThan(0);
  expect({ started, scripts: scripts() }).toEqual(before);
});

test('a worker that could not start ahead of time is started again for a file', async ({ page, context }) => {
  let refused = 0;
  await context.route('**/*.worker-*.js', (route) => route.abort().then(() => refused++));
  await page.goto('');
  await expect.poll(() => refused).toBeGreaterThanOrEqual(2);
  await page.waitForLoadState('networkidle');
  await context.unrouteAll({ behavior: 'wait' });
  await page.locator('input[type=file]').first().setInputFiles('public/samples/films.ttl');
  await expect(page.getByTestId('dataset')).toBeAttached();
});

for (const [lack, message] of [
  ['AbortSignal.any', /too old.*Firefox 125/],
  ['URL.canParse', /too old/],
  ['Intl.Segmenter', /too old/],
  ['window.WebAssembly', /WebAssembly, which is turned off/],
]) {
  test(`a browser without ${lack} gets a plain message`, async ({ page, host }) => {
    await page.addInitScript(`delete ${lack}`);
    await page.goto(host.url);
    await expect(page.getByRole('alert')).toHaveText(message);
    await expect(page.getByRole('link')).toHaveCount(0);
  });
}

test('the main job works on a plain host under a sub-path, and asks no other host', async ({
  page,
  host,
}) => {
  const strays: string[] = [];
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(host.url)) strays.push(request.url());
  });
  page.on('pageerror', (error) => strays.push(error.message));
  await page.goto(host.url);
  await page.locator('input[type=file]').first().setInputFiles('public/samples/films.ttl');
  await expect(page.getByTestId('dataset')).toBeAttached();
  await searchFor(page, 'forrest gump');
  const rows = await similarRows(page);
  expect(await comparisonScore(page)).toBeCloseTo(rows[0].score, 9);

  await page.goto(host.url);
  await openSample(page, 'schemaorg');
  expect(currentKeys(page).get('entity')).toBe('http://schema.org/Movie');
  expect(strays).toEqual([]);
  expect(host.log.filter(({ found }) => !found)).toEqual([]);
});

test('the site credits what the page, the workers, the fonts and the samples take from others', ({
  host,
}) => {
  const notices = String(host.files.get('third-party-licences.txt'));
  for (const name of ['react', 'cytoscape', 'oxigraph', 'fflate', '@fontsource-variable/newsreader']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
  expect(notices).toContain('CC BY-SA 3.0');
});
