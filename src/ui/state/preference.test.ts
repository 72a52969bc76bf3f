import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { fixturePath } from '../../../e2e/support/shared.ts';
import { readPreference } from './preference.ts';

test('preferences that version 1 stored are still read', () => {
  const stored = JSON.parse(readFileSync(fixturePath('stored/preferences-version-1.json'), 'utf8'));
  vi.stubGlobal('localStorage', { getItem: (key) => stored[key] ?? null });
  expect(['theme', 'second-endpoint'].map(readPreference)).toEqual(['dark', 'http://127.0.0.1:1/sparql']);
});
