import { expect, test } from 'vitest';
import { columnsOf } from './connector-columns.ts';

const connector = (facts) => ({
  details: Object.entries(facts).map(([path, term]) => ({ path, nodes: [{ term }] })),
});

test('connectors of one shape have columns, and what they all say is said once', () => {
  const nodes = [
    { year: 1994, category: 'sound', nominee: 'Ada' },
    { year: 1994, category: 'score' },
    { year: 1994, category: 'editing', nominee: 'Ada' },
  ].map(connector);
  expect(columnsOf(nodes)).toEqual({ columns: ['category', 'nominee'], common: ['year'] });
  expect(columnsOf(nodes.slice(1))).toBeUndefined();
  expect(columnsOf([...nodes, { term: 'plain' }])).toBeUndefined();
});

test('connectors of many shapes, or with only a value, stay a list', () => {
  expect(columnsOf([{ a: 1 }, { b: 2 }, { c: 3 }].map(connector))).toBeUndefined();
  expect(columnsOf([{ '': 1 }, { '': 2 }, { '': 3 }].map(connector))).toBeUndefined();
});
