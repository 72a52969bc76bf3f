import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser.ts';
import { installDebianPackage } from './install-debian.ts';

let failure = '';

/** Only a launch tells: a download can be there and still lack the system's libraries. */
async function launches(): Promise<boolean> {
  try {
    await (await chromium.launch(launchOptions())).close();
    return true;
  } catch (error) {
    failure = (error as Error).message.split('\n')[0];
    return false;
  }
}

function download(): boolean {
  console.log("No working Chromium was found. Trying Playwright's download, which can take a few minutes…");
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const args = [cli, 'install', '--only-shell', 'chromium'];
  // Each of its five tries would print a stack trace.
  const { status } = spawnSync(process.execPath, args, { stdio: 'ignore' });
  if (status !== 0) console.log('The download failed; "npx playwright install chromium" shows why.');
  return status === 0;
}

async function install(): Promise<boolean> {
  // Nothing that is installed would be used in place of the user's own choice.
  if (process.env.AKIN_CHROMIUM) return false;
  return (download() && (await launches())) || (installDebianPackage('chromium') && (await launches()));
}

if (!(await launches()) && !(await install())) {
  console.error(`
The browser tests need Chromium or Chrome, and none could be started or installed.
  ${failure}
Install one (on Debian: sudo apt-get install chromium), or set AKIN_CHROMIUM to its program, and try again.`);
  process.exitCode = 1;
}
