import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { SCHEMA_CREDIT } from './schema-sample.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  homepage?: string;
  repository?: string | { url: string };
}

const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'='.repeat(80)}\n\n`;

function sourcesOf(output: Rolldown.OutputChunk | Rolldown.OutputAsset): string[] {
  return output.type === 'chunk' ? output.moduleIds : output.originalFileNames;
}

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, homepage, repository }: Manifest = JSON.parse(read('package.json'));
  const home = homepage ?? (typeof repository === 'object' ? repository.url : repository) ?? '';
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read);
  const body =
    texts.join('\n\n') || 'The package holds no licence file; its notices are at the address above.';
  return `${name} ${version}${license ? ` (${license})` : ''}\n${home}\n\n${body}`;
}

/**
 * Writes the notices of every package that ends up in the site. Vite's own `build.license` misses fonts and
 * whatever only workers import, so `collect` goes into the workers' builds and `write` into the page's.
 */
export function licences(): { collect: () => Plugin; write: () => Plugin } {
  const folders = new Set<string>();
  const gather = (bundle: Rolldown.OutputBundle): void => {
    for (const source of Object.values(bundle).flatMap(sourcesOf)) {
      const folder = PACKAGE_FOLDER.exec(source)?.[0];
      if (folder && !folder.startsWith('\0')) folders.add(folder);
    }
  };
  return {
    collect: () => ({ name: 'akin:collect-licences', generateBundle: (_, bundle) => gather(bundle) }),
    write: () => ({
      name: 'akin:write-licences',
      generateBundle(_, bundle) {
        gather(bundle);
        const notices = [...new Set([...folders].map(notice))].sort();
        const parts = ['Akin includes the following works of others.', SCHEMA_CREDIT, ...notices];
        // The byte order mark keeps names readable on hosts that send text without a charset.
        this.emitFile({
          type: 'asset',
          fileName: 'third-party-licences.txt',
          source: `\uFEFF${parts.join(RULE)}\n`,
        });
      },
    }),
  };
}
