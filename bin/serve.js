import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

/** @import { IncomingMessage, Server, ServerResponse } from 'node:http' */
/** @import { AddressInfo } from 'node:net' */

const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttl': 'text/turtle; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};
const BYTES = 'application/octet-stream';

/**
 * Where the user's file is served, relative to the site.
 * @param {string} file
 * @returns {string}
 */
export const fileAddress = (file) => `files/${encodeURIComponent(basename(file))}`;

/**
 * @param {ServerResponse} response
 * @param {number} status
 * @param {string} reason
 * @returns {void}
 */
function refuse(response, status, reason) {
  response.writeHead(status, { 'Content-Type': TYPES['.txt'], Allow: 'GET, HEAD' }).end(`${reason}\n`);
}

/**
 * @param {ServerResponse} response
 * @param {string} path
 * @param {string} type
 * @returns {Promise<void>}
 */
async function send(response, path, type) {
  const handle = await open(path);
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw new Error('Not a file');
    response.writeHead(200, {
      'Content-Type': type,
      'Content-Length': stats.size,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
    });
    if (response.req.method === 'HEAD' || stats.size === 0) response.end();
    else await pipeline(handle.createReadStream({ end: stats.size - 1 }), response);
  } finally {
    await handle.close();
  }
}

/**
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 * @param {string} site
 * @param {string | undefined} file
 * @returns {Promise<void>}
 */
async function answer(request, response, site, file) {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(response, 405, 'Akin only serves files.');
  const path = decodeURIComponent((request.url ?? '').split('?')[0]);
  if (file && path === `/${decodeURIComponent(fileAddress(file))}`) {
    // A web page can point a name of its own at 127.0.0.1, and would then be allowed to read the file.
    if (!LOCAL_HOST.test(request.headers.host ?? '')) return refuse(response, 403, 'Open Akin at 127.0.0.1.');
    // Never a type that a browser would run, whatever the file holds.
    return send(response, file, BYTES);
  }
  const target = join(site, path === '/' ? 'index.html' : path);
  if (!target.startsWith(join(site, sep))) throw new Error('Outside the site');
  return send(response, target, TYPES[extname(target)] ?? BYTES);
}

/**
 * Serves the folder `site`, and `file` if given, on loopback, and nothing else.
 * @param {{ site: string, file?: string, port: number }} options
 * @returns {Promise<{ server: Server, url: string }>}
 */
export async function serve({ site, file, port }) {
  const server = createServer((request, response) => {
    answer(request, response, site, file).catch(() => {
      if (response.headersSent) response.destroy();
      else refuse(response, 404, 'Not found.');
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}/` };
}
