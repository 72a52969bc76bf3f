import { describe, expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { XSD } from '../../graph/namespaces.ts';
import { findRoles } from '../find-roles.ts';
import { readFacts } from '../read-facts.ts';
import { dateOf } from './dates.ts';
import { identifierOf } from './identifiers.ts';
import { isPlaceholder } from './placeholders.ts';
import { quantityOf } from './quantities.ts';

describe('quantities', () => {
  test.each([
    ['19000', 19000, ''],
    ['-1.5e3', -1500, ''],
    ['1,200.5 m', 1200.5, 'Length'],
    ['1.200,5 m', 1200.5, 'Length'],
    ['1 200 m', 1200, 'Length'],
    ['5 kg', 5000, 'Mass'],
    ['5KG', 5000, 'Mass'],
    ['0,3 kg', 300, 'Mass'],
    ['12 in.', 0.3048, 'Length'],
    ['ca. 2 hrs', 7200, 'Time'],
    ['PT2H22M', 8520, 'Time'],
    ['100 °C', 373.15, 'Temperature'],
    ['212 °F', 373.15, 'Temperature'],
    ['$12', 12, 'USD'],
    ['12 USD', 12, 'USD'],
    ['EUR 12', 12, 'EUR'],
    ['12,50 €', 12.5, 'EUR'],
    ['£12', 12, 'GBP'],
    ['$1.5 million', 1_500_000, 'USD'],
    ['40 %', 40, '%'],
    ['120 km/h', 120, 'km/h'],
    ['3:45', 13_500, 'Clock'],
  ])('%s', (text, amount, dimension) => {
    expect(quantityOf(text)).toEqual({ is: 'quantity', amount, dimension });
  });

  test.each(['1012 AB', '12a', '3rd', '1.2.3', '5 x 7', '12345678901234567890', 'kg', '', '5 in\nwide'])(
    '“%s” is none',
    (text) => expect(quantityOf(text)).toBeUndefined(),
  );
});

describe('dates', () => {
  const span = (text, order?) => {
    const date = dateOf(text, order);
    return (
      date && [date.start, date.end].map((time) => new Date(time).toISOString().replace('T00:00:00.000Z', ''))
    );
  };

  test.each([
    '1931-03-24',
    '1931-03-24T00:00:00Z',
    '1931-03-24+02:00',
    '1931/3/24',
    '1931-24-03',
    '19310324',
    '24.03.1931',
    '24/3/1931',
    '03/24/1931',
    '24 March 1931',
    'March 24th, 1931',
    '24-Mar-1931',
    '24. März 1931',
    '24 de marzo de 1931',
    '1931年3月24日',
  ])('%s is one day', (text) => expect(span(text)).toEqual(['1931-03-24', '1931-03-25']));

  test.each([
    ['1931', '1931-01-01', '1932-01-01'],
    ['ca. 1931?', '1931-01-01', '1932-01-01'],
    ['1931-00-00', '1931-01-01', '1932-01-01'],
    ['1931-12', '1931-12-01', '1932-01-01'],
    ['mars 1931', '1931-03-01', '1931-04-01'],
    ['1930s', '1930-01-01', '1940-01-01'],
    ['between 1931 and 1935', '1931-01-01', '1936-01-01'],
    ['0079-08-24', '0079-08-24', '0079-08-25'],
    ['2020-03-05T01:30:00-05:30', '2020-03-05T07:00:00.000Z', '2020-03-05T07:00:01.000Z'],
  ])('%s has its own precision', (text, ...expected) => expect(span(text)).toEqual(expected));

  test('day and month are not guessed', () => {
    expect(span('03/04/1931', 'day')[0]).toBe('1931-04-03');
    expect(span('03/04/1931', 'month')[0]).toBe('1931-03-04');
    expect(span('03/04/1931')).toEqual(span('1931'));
    expect(dateOf('03/04/1931')).not.toEqual(dateOf('04/03/1931'));
  });

  test.each(['1931-02-30', '32.01.1931', 'Smarch 1931', '1935-1931', '310-246-1501'])('%s is none', (text) =>
    expect(dateOf(text)).toBeUndefined(),
  );
});

describe('identifiers', () => {
  test.each([
    ['10.5555/Ab.1', 'https://doi.org/10.5555/ab.1', 'doi:10.5555/AB.1', 'http://dx.doi.org/10.5555%2Fab.1'],
    ['0000-0002-1825-009X', 'https://orcid.org/0000-0002-1825-009x'],
    ['207771560X', 'ISBN 978-2-0777-1560-5', 'urn:isbn:9782077715605', '2-07-771560-x (pbk.)'],
    ['310/246-1501', '(310) 246 1501'],
    ['1012 AB', '1012ab'],
  ])('%s is one in every spelling', (...texts) => {
    expect(new Set(texts.map((text) => identifierOf(text).plain)).size).toBe(1);
  });

  test.each([
    ['10.5555/a.11', '10.5555/a1.1'],
    ['KD 52.1', 'KD 5.21'],
    ['B1+', 'B1-'],
    ['2077715601', '9782077715605'],
  ])('%s is not %s', (one, other) => expect(identifierOf(one).plain).not.toBe(identifierOf(other).plain));
});

test('placeholders', () => {
  expect(['Unknown', ' N/A ', '[unknown]', 'n.d.', '', '?', '--', 'onbekend'].every(isPlaceholder)).toBe(
    true,
  );
  expect(['None', 'NA', 'Unknown Pleasures', '0', 'Nan'].filter(isPlaceholder)).toEqual([]);
});

describe('a property’s own values settle how each is read', () => {
  const read = (property, ...texts) => {
    const terms = texts.map((text) => (text.startsWith('"') ? text : `"${text}"`));
    const graph = buildGraph(terms.map((term, n) => [`x:s${n}`, `x:${property}`, term]));
    const { values, uses } = readFacts(graph, findRoles(graph), 'join');
    const [subject, by, literal] = graph.findAll(['x:s0', `x:${property}`, terms[0]]);
    return { ...values.read(subject, by, literal, uses.get(by)), use: uses.get(by) };
  };

  test.each([
    ['p', ['1,234', '2,5'], { amount: 1.234 }],
    ['p', ['1,234', '2.5'], { amount: 1234 }],
    ['p', ['1.234', '12.345,6'], { amount: 1234 }],
    ['p', [`"1.234"^^<${XSD}decimal>`, '2,5'], { amount: 1.234 }],
    ['p', ['"5"^^<http://dbpedia.org/datatype/kilometre>'], { amount: 5000, dimension: 'Length' }],
    ['p', ['1994', '2001'], { is: 'date' }],
    ['price', ['1994', '2001'], { is: 'quantity' }],
    ['p', ['9994', '3001', '1500'], { is: 'identifier' }],
    ['p', ['1012 GB', '1012 AB', '1071 CD', '1013 KK'], { is: 'identifier' }],
    ['p', ['1955510148', '0844420379', '207771560X'], { plain: '9781955510141' }],
    ['p', ['03/04/1931', '24/03/1931'], { start: Date.UTC(1931, 3, 3) }],
    ['p', ['03/04/1931', '03/24/1931'], { start: Date.UTC(1931, 2, 4) }],
    ['p', ['03/04/1931', '03/24/1931', '24/03/1931'], { unsettled: 304 }],
    ['p', ['n/a', '5 kg'], { is: 'missing' }],
    ['p', ['-', 'red'], { is: 'missing' }],
    ['p', ['-', '+'], { is: 'short' }],
    ['created', ['2019-03-04T10:15:02Z'], { use: 'noise' }],
    ['created', ['1889-03-04'], { use: 'fact' }],
    ['created', ['2019-03-04'], { use: 'fact' }],
    ['edited', ['Thelma'], { use: 'fact' }],
  ])('%s: %j', (property, texts, value) => expect(read(property, ...texts)).toMatchObject(value));
});
