import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const WORKER = 'service-worker.js';

function describeSite(folder: string): { version: string; paths: string[] } {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file !== WORKER && statSync(join(folder, file)).isFile())
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));
  return {
    version: hash.digest('hex').slice(0, 16),
    // Some hosts redirect index.html to its folder, and browsers refuse a kept redirect as a page.
    paths: files.map((file) => (file === 'index.html' ? '' : file.replaceAll(sep, '/'))),
  };
}

/** Builds the service worker in src/offline, tells it the site's files, and has the page register it. */
export function offline(): Plugin {
  return {
    name: 'akin:offline',
    apply: 'build',
    transformIndexHtml: {
      order: 'pre',
      handler: () => [
        { tag: 'script', attrs: { type: 'module', src: '/src/offline/register.ts' }, injectTo: 'body' },
      ],
    },
    buildStart() {
      const id = fileURLToPath(new URL('../../src/offline/service-worker.ts', import.meta.url));
      this.emitFile({ type: 'chunk', id, fileName: WORKER });
    },
    writeBundle({ dir = 'dist' }) {
      const path = join(dir, WORKER);
      writeFileSync(
        path,
        `const SITE = ${JSON.stringify(describeSite(dir))};\n${readFileSync(path, 'utf8')}`,
      );
    },
  };
}
