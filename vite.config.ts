import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { schemaSample } from './scripts/build/schema-sample.ts';

export default defineConfig({
  base: './',
  plugins: [react(), schemaSample()],
  worker: { format: 'es' },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
