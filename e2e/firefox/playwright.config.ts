import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

/** A load in Firefox has stalled now and then, for no known cause. A test that needs its retry is listed as flaky. */
export default defineConfig({ ...base, testDir: '.', testIgnore: [], retries: 1 });
