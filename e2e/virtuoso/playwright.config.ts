import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

/** These tests start a Virtuoso of their own, and stop it. */
export default defineConfig({ ...base, testDir: '.', testIgnore: [], timeout: 600_000 });
