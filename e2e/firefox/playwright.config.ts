import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';
import { findFirefox } from '../support/browser.ts';
import { quietPreferences } from './dead-end.ts';

/** Runs the ordinary browser tests in a stock Firefox, which Playwright drives through WebDriver BiDi. */
export default defineConfig({
  ...base,
  testDir: '..',
  globalSetup: './dead-end.ts',
  use: {
    ...base.use,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: findFirefox(), firefoxUserPrefs: quietPreferences() },
  },
});
