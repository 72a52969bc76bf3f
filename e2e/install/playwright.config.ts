import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

/** These tests install Akin and start it themselves. */
export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  webServer: undefined,
  timeout: 900_000,
});
