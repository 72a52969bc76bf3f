import type { Browser } from '@playwright/test';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Resident megabytes of the browser's renderers, which hold the page and all its workers. */
export async function watchMemory(browser: Browser) {
  const devtools = await browser.newBrowserCDPSession();
  const now = async (): Promise<number> => {
    const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
    const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', ids.join()]);
    return Math.max(...stdout.trim().split(/\s+/).map(Number)) / 1024;
  };
  async function peakDuring<T>(work: Promise<T>): Promise<{ result: T; peak: number }> {
    let peak = 0;
    for (let over = false; !over; peak = Math.max(peak, await now())) {
      over = await Promise.race([
        work.then(() => true),
        new Promise<boolean>((resolve) => setTimeout(resolve, 200, false)),
      ]);
    }
    return { result: await work, peak };
  }
  return { now, peakDuring };
}
