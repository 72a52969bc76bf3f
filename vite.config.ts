import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/build/assembly-script.ts';
import { licences } from './scripts/build/licences.ts';
import { offline } from './scripts/build/offline.ts';
import { schemaContext } from './scripts/build/schema-context.ts';
import { schemaSample } from './scripts/build/schema-sample.ts';

// Left out of `npm test`, and run by `npm run test:all`.
const slowTests = '{src,bin}/**/*.slow.test.ts';
const notices = licences();
// Compiling the WASM kernel takes most of a short build, which is no cause for a warning.
const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  // Relative addresses let the same dist/ work under any path.
  base: './',
  plugins: [react(), assemblyScript(), schemaSample(), schemaContext(), notices.write(), offline()],
  // Cytoscape comes with the workspace, after the start page has shown.
  build: { rolldownOptions, chunkSizeWarningLimit: 800 },
  // In development, a package first met inside a worker would reload the page.
  optimizeDeps: { entries: ['index.html', 'src/**/*.worker.ts'] },
  worker: { format: 'es', rolldownOptions, plugins: () => [assemblyScript(), notices.collect()] },
  test: {
    testTimeout: 120_000,
    // The default leaves one core idle, which on two is half.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['{src,bin}/**/*.test.{ts,tsx}'], exclude: [slowTests] },
      },
      { extends: true, test: { name: 'slow', include: [slowTests] } },
    ],
  },
});
