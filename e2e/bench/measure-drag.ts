import { chromium, type Page } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { fragmentOf } from '../support/app.ts';
import { launchOptions, LEAN_FLAGS } from '../support/browser.ts';
import { labelsOf, pictured, placeOf } from '../support/picture.ts';
import { figure, median, printTable } from './tables.ts';

const MOVES = 120;
/** The longest that a frame should take. */
const TARGET_MS = 33;
const PAIR = {
  data: 'sample:films',
  entity: 'http://example.org/films/The_Da_Vinci_Code',
  compare: 'http://example.org/films/Angels_and_Demons',
  preset: 'paper',
  k: 3,
};

/** The time of each frame while the pointer takes a node twice round a circle. */
async function framesOfDrag(page: Page, label: string): Promise<number[]> {
  const { x, y } = await placeOf(page, label);
  await page.mouse.move(x, y);
  await page.waitForTimeout(500);
  await page.mouse.down();
  await page.evaluate('void (window.endFrames = timeFrames())');
  for (let move = 1; move <= MOVES; move++) {
    const angle = (4 * Math.PI * move) / MOVES;
    await page.mouse.move(x + 60 * Math.sin(angle), y + 60 - 60 * Math.cos(angle));
  }
  const frames = await page.evaluate<number[]>('endFrames()');
  await page.mouse.up();
  // The button is there only if the drag has moved something.
  await page.getByRole('button', { name: 'Restore the layout' }).click();
  return frames;
}

/** Frame times while a node of a picture of about 60 is dragged: a root, which has the most edges, and a shared node. */
export async function measureDrag(url: string): Promise<void> {
  const browser = await chromium.launch(launchOptions(LEAN_FLAGS));
  try {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, serviceWorkers: 'block' });
    await page.addInitScript({ path: fileURLToPath(new URL('waits/stopwatch.js', import.meta.url)) });
    await page.goto(`${url}#${fragmentOf(PAIR)}`);
    await page.getByRole('radio', { name: 'Picture' }).check();
    await pictured(page);
    await page.waitForTimeout(1000);
    const nodes = (await labelsOf(page, { role: 'feature' })).length + 2;
    const table = [];
    for (const label of ['A', 'Ron Howard']) {
      const frames = await framesOfDrag(page, label);
      table.push({
        Nodes: String(nodes),
        Dragged: label,
        Frames: String(frames.length),
        'Median, ms': figure(median(frames)),
        'Longest, ms': figure(Math.max(...frames)),
        [`Over ${TARGET_MS} ms`]: String(frames.filter((ms) => ms > TARGET_MS).length),
      });
    }
    printTable('Frames of a drag', table);
  } finally {
    await browser.close();
  }
}
