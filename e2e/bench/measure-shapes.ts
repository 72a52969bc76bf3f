import { chromium } from '@playwright/test';
import { pathToFileURL } from 'node:url';
import { launchOptions } from '../support/browser.ts';
import { needs, sharedPath } from '../support/shared.ts';
import { watchMemory } from './memory.ts';
import { serveBenchPage } from './sites.ts';
import { figure, printTable, times } from './tables.ts';

const SHAPES = ['playlists', 'properties', 'classes', 'chain', 'cluster'];
const SIZES = [5000, 50_000];

/** How the time and the memory from a file to its first list grow, on graphs of awkward shapes. */
export async function measureShapes(): Promise<void> {
  const [isMissing, reason] = needs('shapes.mjs');
  if (isMissing) return console.log(`Skipping the shapes: it ${reason}.`);
  const { shape } = await import(pathToFileURL(sharedPath('shapes.mjs')).href);
  const site = await serveBenchPage();
  const measure = async (turtle: string) => {
    const browser = await chromium.launch(launchOptions());
    try {
      const [memory, page] = [await watchMemory(browser), await browser.newPage()];
      await page.goto(site.url);
      await page.setInputFiles('input', {
        name: 'shape.ttl',
        mimeType: 'text/turtle',
        buffer: Buffer.from(turtle),
      });
      const idle = await memory.now();
      const { result, peak } = await memory.peakDuring(
        page.evaluate<number>('steps.list("http://example.org/e0")'),
      );
      return { seconds: result / 1000, megabytes: peak - idle };
    } finally {
      await browser.close();
    }
  };
  const table = [];
  try {
    for (const name of SHAPES) {
      const [small, large] = [await measure(shape(name, SIZES[0])), await measure(shape(name, SIZES[1]))];
      table.push({
        Shape: name,
        'Time, s': `${figure(small.seconds)} to ${figure(large.seconds)}`,
        'Time grows': times(large.seconds / small.seconds),
        'Peak, MB': `${figure(small.megabytes)} to ${figure(large.megabytes)}`,
        'Peak grows': times(large.megabytes / small.megabytes),
      });
    }
  } finally {
    await site.close();
    printTable(`Shapes, from size ${SIZES[0]} to ${SIZES[1]}`, table);
  }
}
