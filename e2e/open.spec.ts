import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { currentKeys, openFiles, setFragment, similarRows } from './support/app.ts';
import { expectTriples, FILMS, giveFiles, input, manyTriples, textFile } from './support/open.ts';
import { needs, sharedPath } from './support/shared.ts';

const AMELIE = { entity: `${FILMS}amelie`, preset: 'paper', k: 1 };
const similarIris = async (page) => (await similarRows(page)).map(({ iri }) => iri.replace(FILMS, ''));

const requests: string[] = [];
const server = createServer((request, response) => {
  requests.push(request.url!);
  if (!request.url!.startsWith('/closed')) response.setHeader('access-control-allow-origin', '*');
  if (request.url === '/missing') response.writeHead(404).end();
  else if (request.url === '/slow') response.write(manyTriples(10));
  else if (request.url!.endsWith('context'))
    response.end(JSON.stringify({ '@context': { '@vocab': FILMS } }));
  else
    response.end(
      readFileSync(
        input(request.headers.accept?.includes('text/turtle') ? 'relative-iri.ttl' : 'web-page.ttl'),
      ),
    );
});
let origin: string;
test.beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});
test.afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test('every kind of file gives what it should in the browser', async ({ page }) => {
  test.slow();
  await openFiles(page, textFile('one.nt', manyTriples(1)));
  let triples = 1;
  const cases = Object.entries<string>(JSON.parse(readFileSync(input('cases.json'), 'utf8')));
  for (const [name, outcome] of cases) {
    await test.step(name, async () => {
      await giveFiles(page, input(name));
      if (outcome.startsWith('a message')) await expect(page.getByRole('alert')).toContainText(`${name} is `);
      else {
        await expect(page.getByTestId('dataset')).toContainText(name);
        triples = outcome.startsWith('one row') ? 3 : outcome.includes('11') ? 11 : 10;
      }
      await expectTriples(page, triples);
      if (outcome.includes('warning'))
        await expect(page.getByTestId('load-warnings')).toContainText(/line \d+: /);
    });
  }
});

test('a dropped file opens, and its report shows what was skipped @main', async ({ page }) => {
  await page.goto('./');
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'films.nt'));
      return transfer;
    },
    readFileSync(input('one-broken-line.nt'), 'utf8'),
  );
  await page.getByText('Drop RDF files here').dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expectTriples(page, 10);
  await page.getByTestId('load-warnings').click();
  await expect(page.getByRole('dialog')).toContainText('films.nt, line 2: A quote is never closed.');
  await expect(page.getByRole('dialog')).toContainText('"never closed .');
});

test('a large file in several gzip members keeps its blank nodes and its line numbers', async ({ page }) => {
  const members = [manyTriples(30_000), 'broken\n', manyTriples(40_000)].map((text) => gzipSync(text));
  await openFiles(page, { ...textFile('large.nt.gz', ''), buffer: Buffer.concat(members) });
  await expectTriples(page, 40_000);
  await expect(page.getByTestId('load-warnings')).toContainText('line 30001');
});

test('files are added to the dataset, or replace it; settings stay with their files, and an entity where it is held', async ({
  page,
}) => {
  await openFiles(page, [input('clean.ttl'), input('space-in-iri.nt')]);
  await expectTriples(page, 11);
  await setFragment(page, AMELIE);
  await page.getByTestId('dataset').click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add files' }).click();
  await (
    await chooser
  ).setFiles(
    textFile(
      'more.ttl',
      `<${FILMS}twin> <${FILMS}link> <${FILMS}jeunet>, <${FILMS}paris>, <${FILMS}comedy> .`,
    ),
  );
  await expectTriples(page, 14);
  expect(await similarIris(page)).toEqual(['twin', 'delicatessen', 'leon']);
  await giveFiles(page, input('clean.ttl'));
  await expectTriples(page, 10);
  expect(await similarIris(page)).toEqual(['delicatessen', 'leon']);
  await giveFiles(page, textFile('other.nt', manyTriples(3)));
  await expectTriples(page, 3);
  expect(['entity', 'k'].map((key) => currentKeys(page).get(key))).toEqual([null, null]);
  await page.goBack();
  await expectTriples(page, 10);
});

test('entities with odd and relative IRIs can be linked to', async ({ page }) => {
  await openFiles(
    page,
    textFile('odd.nt', '</en/la haine> <genre> <drama> .\n<a\\u003E&b#%> <genre> <drama> .\n'),
  );
  await setFragment(page, { entity: 'a>&b#%' });
  expect(await similarIris(page)).toEqual(['/en/la haine', 'drama']);
});

test('a URL loads with content negotiation, and its failures say what to do @main', async ({ page }) => {
  await page.goto('./');
  await page.getByLabel('URL of an RDF file').fill(`${origin}/films`);
  await page.keyboard.press('Enter');
  await expectTriples(page, 11);
  expect(currentKeys(page).get('data')).toBe(`${origin}/films`);
  await setFragment(page, AMELIE);
  await similarRows(page);
  for (const [data, message] of [
    [`${origin}/missing`, /HTTP 404.*typing errors/],
    [`${origin}/closed`, /CORS.*Download the file yourself/],
    ['sample:none', /no sample “none”/],
  ] as const) {
    await setFragment(page, { data });
    await expect(page.getByRole('alert')).toContainText(message);
    expect(await similarIris(page)).toEqual(['delicatessen', 'leon']);
  }
});

test('Cancel leaves the open dataset as it was, and ends the load worker', async ({ page }) => {
  await openFiles(page, input('clean.ttl'));
  await setFragment(page, AMELIE);
  await similarRows(page);
  await setFragment(page, { data: `${origin}/slow` });
  await expect(page.getByRole('progressbar', { name: /Opening/ })).toBeVisible();
  await expect.poll(() => requests).toContain('/slow');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expectTriples(page, 10);
  expect(await similarIris(page)).toEqual(['delicatessen', 'leon']);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('opening another dataset ends the workers of the first', async ({ page }) => {
  await openFiles(page, textFile('large.nt', manyTriples(20_000)));
  await giveFiles(page, input('clean.ttl'));
  await expectTriples(page, 10);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('a worker that dies gives a message and a working app', async ({ page }) => {
  const kill = async (name) => {
    await expect.poll(() => page.workers().some((worker) => worker.url().includes(name))).toBe(true);
    const worker = page.workers().find((candidate) => candidate.url().includes(name))!;
    await worker.evaluate(() => void setTimeout(() => new ArrayBuffer(2 ** 50), 50));
    await expect(page.getByRole('alert')).toContainText('worker stopped');
  };
  await page.goto(`./#data=${origin}/slow`);
  await kill('load.worker');
  await giveFiles(page, input('clean.ttl'));
  await expectTriples(page, 10);
  await kill('file.worker');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectTriples(page, 10);
});

test.describe('a remote JSON-LD context', () => {
  const data = (path) =>
    textFile('data.json', JSON.stringify({ '@context': origin + path, '@id': `${FILMS}a`, name: 'A' }));

  test('is fetched only once the user agrees', async ({ page }) => {
    await page.goto('./');
    await giveFiles(page, data('/context'));
    await expect(page.getByRole('alert')).toContainText(`${origin}/context`);
    expect(requests).not.toContain('/context');
    await page.getByRole('button', { name: 'Fetch the context' }).click();
    await expectTriples(page, 1);
  });

  test('is not taken from the next file if that holds data', async ({ page }) => {
    await page.goto('./');
    await giveFiles(page, data('/other-context'));
    await expect(page.getByRole('alert')).toBeVisible();
    await giveFiles(page, input('inline-context.json'));
    await expectTriples(page, 10);
  });

  test('can be supplied as a file when it cannot be fetched', async ({ page }) => {
    await page.goto('./');
    await giveFiles(page, data('/closed-context'));
    await page.getByRole('button', { name: 'Fetch the context' }).click();
    await expect(page.getByRole('alert')).toContainText(`Could not fetch ${origin}/closed-context`);
    await giveFiles(page, textFile('saved.jsonld', JSON.stringify({ '@context': { '@vocab': FILMS } })));
    await expectTriples(page, 1);
  });
});

test('the four schema.org files give the same list', async ({ page }) => {
  const names = ['ttl', 'rdf', 'jsonld', 'nq'].map((format) => `schemaorg.${format}.gz`);
  test.skip(...needs(...names.map((name) => `data/${name}`)));
  await page.goto('./');
  const lists = [];
  for (const name of names) {
    await giveFiles(page, sharedPath(`data/${name}`));
    await expect(page.getByTestId('dataset')).toContainText(name);
    await expectTriples(page, 17_199);
    await setFragment(page, { entity: 'https://schema.org/Movie' });
    lists.push(await similarRows(page));
  }
  expect(lists[0]).toHaveLength(10);
  expect(lists).toEqual(lists.map(() => lists[0]));
});
