import { expect, test } from 'vitest';
import { ruler } from './testing/scenes.ts';
import { fitLabel, FONTS, tidy } from './text.ts';

const lines = (text: string, width: number, most: number) =>
  fitLabel(text, FONTS.feature, width, most, ruler).lines;

test('breaks between words, and ends with an ellipsis what does not fit', () => {
  expect(lines('one two three four five', 60, 2)).toEqual(['one two', 'three fo…']);
  expect(lines('one two', 60, 2)).toEqual(['one two']);
  expect(lines('film/film_cut', 70, 2)).toEqual(['film/film_', 'cut']);
});

test('keeps a word whole unless no line could hold it', () => {
  expect(lines('Jo Wakelingham', 80, 2)).toEqual(['Jo', 'Wakelingham']);
  expect(lines('Wakelinghamshire', 80, 2)).toEqual(['Wakelinghamsh', 'ire']);
});

test('breaks a script without spaces, and never inside a letter', () => {
  expect(lines('千と千尋の神隠し', 48, 2)).toEqual(['千と千尋', 'の神隠し']);
  expect(lines('👩‍🚀👩‍🚀👩‍🚀', 55, 1)).toEqual(['👩‍🚀…']);
});

test('makes one short line of any text', () => {
  expect(tidy('a\n\tb\u0000\u202ec\ud800')).toBe('a b c');
  expect(tidy(' ')).toBe('“”');
  expect(tidy('x'.repeat(1e6))).toMatch(/^x{1000}…$/);
});
