import { expect, test } from 'vitest';
import { dateOf } from '../facts/values/dates.ts';
import { quantityOf } from '../facts/values/quantities.ts';
import { CellReader } from './cells.ts';
import * as levels from './levels.ts';

const LEVELS = { ...levels };

function levelOf(read) {
  const reader = new CellReader({ graph: { nodeCount: 0 } }, new Set());
  const [x, y] = read(reader);
  reader.vocabulary.weights = new Float32Array(reader.vocabulary.size).fill(1);
  expect(levels.levelOf(y, x, reader.vocabulary)).toBe(levels.levelOf(x, y, reader.vocabulary));
  return levels.levelOf(x, y, reader.vocabulary);
}

test.each([
  ['Varga, Helena', 'helena VARGA', 'EQUAL'],
  ['Right lobe of the liver', 'Liver right lobe', 'EQUAL'],
  ['Marta Okafor', 'Martha Okafor', 'NEARLY'],
  ['Varga, H.', 'Helena Varga', 'SHORTENED'],
  ['Greet Lammens', 'Greet Lammens Roo', 'SHORTENED'],
  ['Rasmus Varga', 'Odile Varga', 'HALF'],
  ['Rocky II', 'Rocky III', 'NUMBERED'],
  ['vitamin', 'vitamin A', 'NUMBERED'],
  ['Receiver STRDG720', 'Receiver STRDG820', 'NUMBERED'],
  ['Ivo Prent', 'Claes Dorn', 'NOT'],
])('the names “%s” and “%s” are %s', (x, y, level) => {
  expect(levelOf((reader) => [x, y].map((text) => reader.text('name', text)))).toBe(LEVELS[level]);
});

test.each([
  ['24.03.1931', '1931-03-24', dateOf, 'EQUAL'],
  ['1931', '1931-03-24', dateOf, 'NEARLY'],
  ['1931', '1932', dateOf, 'HALF'],
  ['1782', '1889', dateOf, 'NOT'],
  ['5 kg', '5000 g', quantityOf, 'EQUAL'],
  ['100', '108', quantityOf, 'HALF'],
  ['5 kg', '5 m', quantityOf, 'NOT'],
])('the values “%s” and “%s” are compared for what they mean', (x, y, parse, level) => {
  expect(levelOf((reader) => [x, y].map((text, node) => reader.read({ node }, parse(text))))).toBe(
    LEVELS[level],
  );
});
