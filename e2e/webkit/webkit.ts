// WebKitGTK has Safari's engine. Playwright runs these tests but drives only a WebKit of its own, which Debian lacks.
// So they speak the few WebDriver commands that they need to Debian's driver, on a virtual display.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { findWebKitDriver } from '../support/browser.ts';
import { test as base } from '../support/static-host.ts';

export const ENTER = '\uE007';

async function send<T>(url: string, body?: object, method: string = body ? 'POST' : 'GET'): Promise<T> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok) throw new Error(`${method} ${url}: ${JSON.stringify(value)}`);
  return value;
}

/** One window. A driven WebKit is always in private mode. Selectors wait for their element. */
export class Tab {
  private readonly session: string;

  constructor(session: string) {
    this.session = session;
  }

  send<T>(command: string, body?: object): Promise<T> {
    return send(`${this.session}/${command}`, body);
  }

  evaluate<T>(script: () => T): Promise<T> {
    return this.send('execute/sync', { script: `return (${String(script)})()`, args: [] });
  }

  async click(selector: string): Promise<void> {
    await this.send(`${await this.find(selector)}/click`, {});
  }

  /** A file input takes a path. */
  async type(selector: string, text: string): Promise<void> {
    await this.send(`${await this.find(selector)}/value`, { text });
  }

  async find(selector: string): Promise<string> {
    const element = await this.send<object>('element', { using: 'css selector', value: selector });
    return `element/${Object.values(element)[0]}`;
  }
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function stop(program: ChildProcess): Promise<void> {
  if (program.kill()) await once(program, 'exit');
}

/** Adds `tab`: the start page in WebKit. */
export const test = base.extend<{ tab: Tab }, { driver: string }>({
  driver: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1100x24', '-nolisten', 'tcp'], {
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      const [display] = await once(screen.stdout, 'data');
      const port = await freePort();
      const driver = spawn(findWebKitDriver()!, [`--port=${port}`], {
        env: {
          ...process.env,
          DISPLAY: `:${String(display).trim()}`,
          GDK_BACKEND: 'x11',
          no_proxy: '127.0.0.1',
        },
        stdio: 'ignore',
      });
      const url = `http://127.0.0.1:${port}`;
      try {
        await expect.poll(() => send(`${url}/status`).catch(() => undefined)).toMatchObject({ ready: true });
        await provide(url);
      } finally {
        await stop(driver);
        await stop(screen);
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  tab: async ({ driver, host }, provide) => {
    const capabilities = { alwaysMatch: { timeouts: { implicit: 60_000 } } };
    const { sessionId } = await send<{ sessionId: string }>(`${driver}/session`, { capabilities });
    const session = `${driver}/session/${sessionId}`;
    const tab = new Tab(session);
    try {
      await tab.send('window/rect', { width: 1440, height: 940 });
      await tab.send('url', { url: host.url });
      await provide(tab);
      expect(await tab.evaluate(() => document.querySelector('[role=alert]')?.textContent)).toBeNull();
    } finally {
      await send(session, undefined, 'DELETE');
    }
  },
});
