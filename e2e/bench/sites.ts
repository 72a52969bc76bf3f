import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview, type InlineConfig, type Plugin } from 'vite';
import { schemaContext } from '../../scripts/build/schema-context.ts';
import project from '../../vite.config.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const withProbes = (): Plugin => ({
  name: 'with-probes',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id.endsWith('/file-source.ts') && importer?.endsWith('/file.worker.ts')
      ? here('page/probes.ts')
      : undefined,
});

async function serve(config: InlineConfig) {
  const outDir = mkdtempSync(join(tmpdir(), 'akin-site-'));
  const shared = {
    ...config,
    logLevel: 'error',
    build: { ...config.build, outDir, emptyOutDir: true },
  } as const;
  await build(shared);
  // Isolation gives the page a clock of microseconds.
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const server = await preview({ ...shared, preview: { host: '127.0.0.1', port: 0, headers } });
  return {
    url: server.resolvedUrls!.local[0],
    close: () => server.close().then(() => rmSync(outDir, { recursive: true })),
  };
}

export const serveApp = () => serve({ root: here('../..') });

export const RELEASED = '857cae9';

/** The released commit, in a temporary folder. It has today's packages, so that only the project's own code differs. */
export function checkOutReleased(): string {
  const root = mkdtempSync(join(tmpdir(), 'akin-released-'));
  const archive = execFileSync('git', ['archive', RELEASED], { cwd: here('../..'), maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', root], { input: archive });
  symlinkSync(here('../../node_modules'), join(root, 'node_modules'));
  return root;
}

export async function serveReleased() {
  const root = checkOutReleased();
  const site = await serve({ root });
  return { ...site, close: () => site.close().then(() => rmSync(root, { recursive: true })) };
}

export const serveBenchPage = () =>
  serve({
    configFile: false,
    root: here('page'),
    resolve: project.resolve,
    plugins: [schemaContext(), ...project.worker!.plugins!()],
    worker: { format: 'es', plugins: () => [withProbes(), ...project.worker!.plugins!()] },
  });
