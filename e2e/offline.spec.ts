import { expect, type Page } from '@playwright/test';
import { comparisonScore, fragmentOf } from './support/app.ts';
import { openSample } from './support/samples.ts';
import { test, type StaticHost } from './support/static-host.ts';

test.use({ serviceWorkers: 'allow' });

async function firstVisit(page: Page, host: StaticHost): Promise<void> {
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

/** Publishes a version in which every hashed file has another name, and the old ones are gone. */
function publishUpdate({ files }: StaticHost): void {
  const names = [...files.keys()].filter((path) => path.startsWith('assets/')).map((path) => path.slice(7));
  const rename = (text: string) => names.reduce((done, name) => done.replaceAll(name, `next-${name}`), text);
  const old = new Map(files);
  files.clear();
  for (const [path, body] of old)
    files.set(rename(path), /\.(html|js|css)$/.test(path) ? rename(String(body)) : body);
  files.set(
    'service-worker.js',
    String(files.get('service-worker.js')).replace('"version":"', '"version":"next-'),
  );
}

const copies = (page: Page) => page.evaluate(() => caches.keys());
const isUpdated = async (page: Page) => (await page.locator('script[src*="next-"]').count()) > 0;

test('after one look at the start page, samples and files open without the host @main', async ({
  page,
  host,
}) => {
  await firstVisit(page, host);
  host.down = true;
  for (const name of ['films', 'schemaorg', 'running-example']) {
    await page.goto(`${host.url}index.html?from=${name}`);
    await openSample(page, name);
    expect(await comparisonScore(page)).toBeGreaterThan(0);
  }
  await page.goto(host.url);
  await page.locator('input[type=file]').first().setInputFiles('e2e/fixtures/inputs/packed.ttl.gz');
  await expect(page.getByTestId('dataset')).toContainText('packed.ttl');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

for (const fault of ['unavailable', 'hangs', 'hangs mid-reply'] as const)
  test(`the copy stands in for a host that fails: ${fault}`, async ({ page, host }) => {
    await firstVisit(page, host);
    host.fault = fault;
    await page.reload();
    await openSample(page, 'films');
    expect(await comparisonScore(page)).toBeGreaterThan(0);
  });

test('an update leaves an open tab working, and takes over once it is closed', async ({
  page,
  context,
  host,
}) => {
  await firstVisit(page, host);
  publishUpdate(host);
  const newTab = await context.newPage();
  await newTab.goto(host.url);
  expect(await isUpdated(newTab)).toBe(true);
  await newTab.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => newTab.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe('installed');

  await page.bringToFront();
  await openSample(page, 'films');
  expect(await isUpdated(page)).toBe(false);
  expect(await copies(page)).toHaveLength(2);

  await page.close();
  // A page of the same origin outside the site, from which to watch the caches.
  host.files.set('/other.html', '<title>Other</title>');
  await newTab.goto(new URL('/other.html', host.url).href);
  await expect.poll(() => copies(newTab)).toEqual([expect.stringContaining('next-')]);
  host.down = true;
  await newTab.goto(host.url);
  await openSample(newTab, 'films');
  expect(await isUpdated(newTab)).toBe(true);
});

test('a data file beside the site is read anew after it has changed', async ({ page, host }) => {
  await firstVisit(page, host);
  host.files.set('files/data.nt', '<urn:a> <urn:p> <urn:b> .\n');
  await page.goto(`${host.url}#${fragmentOf({ data: 'files/data.nt' })}`);
  await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '1');
  host.files.set('files/data.nt', '<urn:a> <urn:p> <urn:b> .\n<urn:c> <urn:p> <urn:b> .\n');
  await page.reload();
  await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '2');
});

test('queries and data files are never answered from the copy', async ({ page, host }) => {
  await firstVisit(page, host);
  const paths = ['icon.svg', 'files/data.nt', 'sparql?query=ASK{}', '?query=ASK{}'];
  const answered = () =>
    page.evaluate(
      async (all) =>
        (await Promise.allSettled(all.map((path) => fetch(path)))).map(
          ({ status }) => status === 'fulfilled',
        ),
      paths,
    );
  host.files.set('files/data.nt', '').set('sparql', '');
  expect(await answered()).toEqual([true, true, true, true]);
  host.down = true;
  expect(await answered()).toEqual([true, false, false, false]);
});

test('another app that is later served at the same address shows at once', async ({ page, host }) => {
  await firstVisit(page, host);
  host.files.clear();
  host.files.set('index.html', '<title>Another app</title>');
  await page.reload();
  await expect(page).toHaveTitle('Another app');
});
