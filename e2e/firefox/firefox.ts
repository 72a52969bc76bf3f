// Playwright runs these tests, but it cannot drive a stock Firefox ESR. Puppeteer can, through WebDriver BiDi.
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { launch, type Browser, type Page } from 'puppeteer-core';
import { readAnswers, type Answers } from '../support/answers.ts';
import { findFirefox } from '../support/browser.ts';
import { test as base } from '../support/static-host.ts';

/** Firefox has no switch that stops its background traffic, so it gets a proxy that hangs up. Loopback passes it by. */
const proxyPreferences = (port: number): Record<string, unknown> => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
});

/** Adds `tab`: the start page in Firefox. Each test has a host, and so an origin and storage, of its own. */
export const test = base.extend<{ tab: Page }, { downloads: string; firefox: Browser }>({
  downloads: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const folder = await mkdtemp(join(tmpdir(), 'akin-downloads-'));
      await provide(folder);
      await rm(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  firefox: [
    async ({ downloads }, provide) => {
      const proxy = createServer((socket) => socket.destroy());
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
      const firefox = await launch({
        browser: 'firefox',
        executablePath: findFirefox(),
        defaultViewport: { width: 1440, height: 900 },
        extraPrefsFirefox: {
          ...proxyPreferences((proxy.address() as AddressInfo).port),
          'browser.download.folderList': 2,
          'browser.download.dir': downloads,
          'browser.download.alwaysOpenPanel': false,
        },
        timeout: 90_000,
      });
      await provide(firefox);
      await firefox.close();
      proxy.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  tab: async ({ firefox, host }, provide) => {
    const tab = await firefox.newPage();
    const errors: string[] = [];
    tab.on('pageerror', (error) => errors.push(String(error)));
    tab.setDefaultTimeout(60_000);
    await tab.goto(host.url);
    await provide(tab);
    const alerts = await tab.$$eval('[role=alert]', (all) => all.map((alert) => alert.textContent));
    await tab.close();
    expect([...errors, ...alerts]).toEqual([]);
  },
});

/** Opens a file, and gives its number of triples. */
export async function openFile(tab: Page, path: string): Promise<number> {
  await (await tab.waitForSelector('input[type=file]'))!.uploadFile(path);
  await tab.waitForSelector('[data-testid=dataset], [role=alert]');
  return tab.$eval('[data-testid=dataset]', (badge) => Number(badge.getAttribute('data-triples')));
}

/** Waits until the list and the comparison answer the current fragment, and reads them. */
export async function answers(tab: Page): Promise<Answers> {
  const handle = await tab.waitForFunction(readAnswers, { polling: 100 });
  return (await handle.jsonValue())!;
}

export const click = (tab: Page, selector: string): Promise<void> => tab.locator(selector).click();
