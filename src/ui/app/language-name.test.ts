import { expect, test } from 'vitest';
import { languageName } from './language-name.ts';

test.each([
  ['fr', 'French'],
  ['ar--rtl', 'Arabic'],
  ['zh-classical', 'Chinese'],
  ['pt_br', 'Brazilian Portuguese'],
  ['de-x-formal', 'German'],
  ['qqq', 'Unknown language'],
])('%s is named', (tag, name) => expect(languageName(tag)).toBe(`${name} (${tag})`));
