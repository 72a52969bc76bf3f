import { chromium } from '@playwright/test';
import { layoutOf } from '../../src/read/table/layout.ts';
import { TripleWriter } from '../../src/read/table/triples.ts';
import { launchOptions } from '../support/browser.ts';
import { generatedFile } from './generated.ts';
import { seeded } from './random.ts';
import { serveBenchPage } from './sites.ts';
import { figure, median, printTable, times } from './tables.ts';

const ROWS = 500_000;
const HEADER = 'id name city street born height price member code status'.split(' ');
const SYLLABLES = 'an bel cor da el fin gar ho is jun ka lor mi nor os pe'.split(' ');

function* rows(): Generator<string[]> {
  const random = seeded(1);
  const below = (count: number) => Math.floor(random() * count);
  const word = (length: number) => Array.from({ length }, () => SYLLABLES[below(16)]).join('');
  for (let id = 0; id < ROWS; id++) {
    const born = new Date(below(20_000) * 86_400_000).toISOString().slice(0, 10);
    const numbers = [150 + below(50), below(100_000) / 100, 1990 + below(35), below(1e6)];
    yield [id, `${word(3)} ${word(3)}`, word(2), `${word(3)} ${below(99)}`, born, ...numbers, word(1)].map(
      String,
    );
  }
}

function* asCsv(): Generator<string> {
  yield `${HEADER.join()}\n`;
  for (const cells of rows()) yield `${cells.join()}\n`;
}

function* asTriples(): Generator<string> {
  const [first, second] = rows();
  const layout = layoutOf([HEADER, first, second].map((cells) => ({ cells, line: 0 })));
  const writer = new TripleWriter('members.csv', layout, () => {});
  for (const cells of rows()) yield writer.write({ cells, line: 0 });
}

/** Opening a large table, against the same triples as N-Triples. */
export async function measureTable(): Promise<void> {
  const paths = [await generatedFile('members', asCsv(), 'csv'), await generatedFile('members', asTriples())];
  const site = await serveBenchPage();
  const browser = await chromium.launch(launchOptions());
  const taken: number[][] = [[], []];
  try {
    for (let turn = 0; turn < 2 * 3; turn++) {
      const page = await browser.newPage();
      await page.goto(site.url);
      await page.setInputFiles('input', paths[turn % 2]);
      taken[turn % 2].push((await page.evaluate<number>('steps.open()')) / 1000);
      await page.close();
    }
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
  const [table, triples] = taken.map(median);
  printTable(`A table of ${figure(ROWS)} rows and ${HEADER.length} columns`, [
    { 'As CSV, s': figure(table), 'As N-Triples, s': figure(triples), Ratio: times(table / triples) },
  ]);
}
