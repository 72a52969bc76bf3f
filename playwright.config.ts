import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.ts';

const port = Number(process.env.AKIN_PORT ?? 4173);

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  testIgnore: ['e2e/virtuoso/**', 'e2e/bench/**', 'e2e/install/**', 'e2e/firefox/**'],
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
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
