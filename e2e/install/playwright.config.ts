import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

/** These tests install Akin and start it themselves. They run apart, as `npm pack` rewrites the dist/ that the others read. */
export default defineConfig({
  ...base,
  testDir: '.',
  projects: undefined,
  webServer: undefined,
  fullyParallel: true,
  timeout: 900_000,
});
