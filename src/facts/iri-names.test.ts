import { expect, test } from 'vitest';
import { nameInIri, readsAsName } from './iri-names.ts';

test.each([
  ['http://x.org/msh#Film_Red_2010', 'Film Red 2010'],
  ['http://x.org/IanMcKellen', 'Ian McKellen'],
  ['http://x.org/people/Jean-Luc_DiCaprio', 'Jean-Luc DiCaprio'],
  ['http://x.org/tags/red-fox', 'red fox'],
  ['http://x.org/Am%C3%A9lie', 'Amélie'],
  ['http://x.org/people/ann#me', 'ann/me'],
  ['http://x.org/film/72', 'film/72'],
  ['http://x.org/object/7/birth', '7/birth'],
  ['http://x.org/licences/by/4.0/', 'licences/by/4.0'],
  ['https://creativecommons.org/licenses/by-nc/4.0/', 'CC BY-NC 4.0'],
  ['http://x.org/Rainfall/download/?format=json', 'Rainfall/download (json)'],
  ['https://www.x.org/', 'x.org'],
  ['mailto:ann@x.org', 'ann@x.org'],
])('%s is called %s', (iri, name) => expect(nameInIri(iri)).toBe(name));

test('numbers and codes are no names', () => {
  const codes = [
    '0',
    '4.0',
    'Q42',
    'n79021164',
    'GO_0005829',
    'f629dd66-cd0b-3dc6-82ce-0b1fcafe',
    'http://x.org/a',
  ];
  expect(codes.filter(readsAsName)).toEqual([]);
  expect(['Up', 'Apollo 13', 'Film_Red_2010', '山', 'Zoë'].every(readsAsName)).toBe(true);
});
