#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openBrowser } from './open-browser.js';
import { DEFAULT_PORT, HELP, readOptions } from './options.js';
import { fileAddress, serve } from './serve.js';

const SITE = fileURLToPath(new URL('../dist/', import.meta.url));
const SPARE_PORTS = 20;

/**
 * A port that the user chose is never swapped for another; the default gives way to the next free one.
 * @param {number | undefined} port
 * @param {string | undefined} file
 * @returns {Promise<string>} the site's address
 */
async function listen(port, file) {
  const ports = port === undefined ? Array.from({ length: SPARE_PORTS }, (_, i) => DEFAULT_PORT + i) : [port];
  for (const candidate of ports) {
    try {
      const { url } = await serve({ site: SITE, file, port: candidate });
      if (candidate !== ports[0]) {
        console.error(
          `Port ${ports[0]} is already in use. Your browser keeps saved datasets apart for each port.`,
        );
      }
      return url;
    } catch (error) {
      const { code } = /** @type {NodeJS.ErrnoException} */ (error);
      if (code === 'EACCES')
        throw new Error(`you may not use port ${candidate}. Choose another with --port.`);
      if (code !== 'EADDRINUSE') throw error;
    }
  }
  throw new Error(`port ${ports[0]} is already in use. Choose another with --port.`);
}

/** @returns {Promise<void>} */
async function main() {
  const { help, version, file, port, open } = readOptions(process.argv.slice(2));
  if (help) return console.log(HELP);
  if (version) {
    return console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
  }
  if (!existsSync(`${SITE}index.html`)) throw new Error('the site is not built. Run "npm run build" first.');
  const fragment = file ? `#${new URLSearchParams({ data: fileAddress(file) })}` : '';
  const url = (await listen(port, file)) + fragment;
  console.log(`Akin is at ${url}\nPress Ctrl+C to stop.`);
  if (open && !(await openBrowser(url)))
    console.log('No browser could be opened; open that address yourself.');
}

main().catch((error) => {
  console.error(`akin: ${error.message}`);
  process.exitCode = 1;
});
