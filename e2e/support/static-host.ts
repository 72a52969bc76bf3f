import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';

const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const FOLDER = '/some/sub%20folder/';

/** All that an old host knows; it sends the rest, WASM included, as plain bytes. */
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface StaticHost {
  url: string;
  /** What it serves, by path within the site. Tests may change it. */
  files: Map<string, Buffer | string>;
  /** Every request so far. */
  log: { path: string; found: boolean }[];
  /** While true, it drops every connection. */
  down: boolean;
  /** How it fails every request, though it is up. */
  fault?: 'unavailable' | 'hangs' | 'hangs mid-reply';
}

/** Adds `host`: the built site on the plainest of static hosts, under a sub-path. */
export const test = base.extend<{ host: StaticHost }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  host: async ({}, provide) => {
    const paths = readdirSync(DIST, { recursive: true, encoding: 'utf8' });
    const files = new Map<string, Buffer | string>(
      paths
        .filter((path) => statSync(join(DIST, path)).isFile())
        .map((path) => [path, readFileSync(join(DIST, path))]),
    );
    const host: StaticHost = { url: '', files, log: [], down: false };
    const server = createServer(({ url = '', socket }, response) => {
      if (host.down) return void socket.destroy();
      if (host.fault === 'unavailable') return void response.writeHead(503).end('Service unavailable');
      if (host.fault === 'hangs mid-reply') response.write('<!doctype html>');
      if (host.fault) return;
      const path = url.startsWith(FOLDER) ? url.slice(FOLDER.length).split('?')[0] || 'index.html' : url;
      const body = files.get(path);
      host.log.push({ path, found: body !== undefined });
      // Without the browser's own cache, only the service worker can answer while the host is down.
      const headers = {
        'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
        'Cache-Control': 'no-store',
      };
      response.writeHead(body === undefined ? 404 : 200, headers).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
    await provide(host);
    server.close().closeAllConnections();
  },
});
