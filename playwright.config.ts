import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { launchOptions, LEAN_FLAGS } from './e2e/support/browser.ts';

const port = Number(process.env.AKIN_PORT ?? 4173);
const CHROMIUM_SPECS = '**/e2e/*.spec.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  // The projects share one build. The longest come first, so that the workers end together.
  projects: [
    // Not fully parallel: the tests of a file share one Virtuoso and the data loaded into it.
    { name: 'virtuoso', testDir: 'e2e/virtuoso', timeout: 600_000 },
    { name: 'firefox', testDir: 'e2e/firefox' },
    { name: 'webkit', testDir: 'e2e/webkit' },
    { name: 'rest', testMatch: CHROMIUM_SPECS, grepInvert: /@main/, fullyParallel: true },
    // All that `npm test` runs in a browser.
    { name: 'main', testMatch: CHROMIUM_SPECS, grep: /@main/, fullyParallel: true },
  ],
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(LEAN_FLAGS),
    // Only the offline tests want the service worker; elsewhere it would hide requests from `page.route`.
    serviceWorkers: 'block',
  },
  webServer: {
    command: `vite build --logLevel warn && vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    port,
    timeout: 300_000,
  },
});
