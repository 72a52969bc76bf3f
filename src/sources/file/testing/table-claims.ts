// A check of the side-by-side table of the graphs in claims.ts. It knows only the triples, and which texts mean the same.
import { expect } from 'vitest';
import type { Comparison } from '../../../answers/answers.ts';
import type { PropertyRow } from '../../../answers/property-table.ts';
import type { Term } from '../../../graph/term.ts';
import { namedIn, nameOf, NS, textOf, TEXTS, type Triples } from './claims.ts';

/** The texts that may be called close. Those of `SURELY_CLOSE` must be. */
const SURELY_CLOSE = [
  ['5 kg', '5.1 kg'],
  ['Antwerpen', 'Antwerpen?', 'antwerpen'],
  ['Köln', 'Koeln'],
  ['Red Fox', 'Fox, Red'],
];
const CLOSE = [...SURELY_CLOSE, ['$12', '$12.50'], ['1931-03-24', '1931-10-02', '1931', '1933-03-24']];
const PLACEHOLDERS = ['"N/A"', '"unknown"'];

/** One string for all the ways to write a value. */
function meaningOf(term: Term): string {
  const groups = Object.values(TEXTS).flat();
  return groups.find((group) => group.includes(textOf(term)!))?.[0] ?? term;
}

const areIn = (groups: string[][], x: string, y: string) =>
  x !== y && groups.some((group) => group.includes(x) && group.includes(y));

function wordsFor(property: Term, isBackwards: boolean) {
  const name = nameOf(property).replace('givenName', 'given name');
  return !isBackwards ? name : name === 'broader' ? '← broader' : `${name} of`;
}
const isIncoming = (words: string) => /^←| of$/.test(words);

/** What the entities have by one link, by the words for that link. Blank nodes only lead on. */
function directValues(triples: Triples, entities: Term[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const entity of entities)
    for (const [subject, property, object] of triples.around(entity)) {
      const end = subject === entity ? object : subject;
      if (end === entity || end.startsWith('_:') || PLACEHOLDERS.includes(end)) continue;
      const words = wordsFor(property, subject !== entity);
      found.set(words, (found.get(words) ?? new Set<string>()).add(meaningOf(end)));
    }
  return found;
}

/** Two things that are linked to are close if they have one name. */
function areNamesakes(triples: Triples, x: string, y: string) {
  const [first, second] = [x, y].map((value) => [value, ...triples.namesOf(value).map(meaningOf)]);
  return first.some((name) => second.some((other) => name === other || areIn(SURELY_CLOSE, name, other)));
}

function checkVerdict(triples: Triples, row: PropertyRow) {
  const [a, b] = [row.a, row.b].map(({ values }) => values.map(({ node }) => meaningOf(node.term)));
  const about = `${row.path}: ${a} against ${b}`;
  for (const [{ values, total }, own, others] of [[row.a, a, b] as const, [row.b, b, a] as const]) {
    expect(new Set(own).size, about).toBe(total);
    values.forEach(({ fit }, at) => {
      expect(fit === 'same', about).toBe(others.includes(own[at]));
      const hasClose = (groups: string[][]) => others.some((other) => areIn(groups, own[at], other));
      if (fit === 'close')
        expect(hasClose(CLOSE) || others.some((other) => areNamesakes(triples, own[at], other)), about).toBe(
          true,
        );
      if (fit === undefined) expect(hasClose(SURELY_CLOSE), about).toBe(false);
    });
  }
  const fits = [...row.a.values, ...row.b.values].map(({ fit }) => fit);
  const verdicts = {
    'only a': b.length === 0,
    'only b': a.length === 0,
    same: fits.every((fit) => fit === 'same'),
    close: fits.every(Boolean),
    overlap: fits.some(Boolean),
    different: true,
  };
  expect(row.verdict, about).toBe(Object.entries(verdicts).find(([, holds]) => holds)![0]);
  expect(row.same, about).toBe(a.filter((value) => b.includes(value)).length);
  if (row.yearsApart !== undefined)
    expect(Math.abs(row.yearsApart - Math.abs(parseInt(a[0]) - parseInt(b[0]))), about).toBeLessThanOrEqual(
      1,
    );
}

/**
 * Checks that each value is stated, that none is left out, that each verdict is right, and that the rows sum to the
 * score. It counts what it has met in `seen`.
 */
export function checkTable(
  triples: Triples,
  { table, score, a, b }: Comparison,
  examples: Term[],
  seen: Record<string, number>,
) {
  const count = (name: string) => (seen[name] = (seen[name] ?? 0) + 1);
  const { rows, rest } = table!;
  expect(rest).toEqual({ count: 0, contribution: 0 });
  expect(rows.reduce((sum, row) => sum + row.contribution, 0)).toBeCloseTo(score, 6);
  expect(new Set(rows.map(({ path }) => path)).size).toBe(rows.length);
  for (const [side, entities] of [['a', examples] as const, ['b', [b.term]] as const]) {
    // An example that is a connector is left out, as the heading then says.
    if (entities.length > 1 && !a.label.endsWith(`and ${entities.length - 1} more`)) continue;
    const direct = directValues(triples, entities);
    const ways = new Map<Term, string[][]>();
    for (const { end, by } of entities.flatMap((entity) => triples.reach(entity)))
      if (!ways.get(end)?.push(by)) ways.set(end, [by]);
    for (const row of rows) {
      const names = namedIn(row.path);
      const shown = row[side].values.map(({ node }) => meaningOf(node.term));
      for (const { node } of row[side].values) {
        const isReached = ways.get(node.term)?.some((by) => names.every((name) => by.includes(name)));
        expect(isReached, `${row.path} ${node.term} of ${entities}`).toBe(true);
        if (node.shape === 'literal') expect(triples.shows(node.label, node.term, '', false)).toBe(true);
      }
      if (Object.keys(TEXTS).some((name) => wordsFor(name, false) === row.path))
        expect(shown.toSorted(), `${row.path} of ${entities}`).toEqual(
          [...(direct.get(row.path) ?? [])].sort(),
        );
      if (row[side].isInParts)
        expect(rows.some((other) => other.path.startsWith(`${row.path} › `) && other[side].total > 0)).toBe(
          true,
        );
    }
    const linked = [...direct].flatMap(([words, values]) => (isIncoming(words) ? [] : [...values]));
    for (const [words, values] of direct) {
      const row = rows.find(({ path }) => path === words);
      for (const value of values) {
        // A link that is stated both ways needs no second row.
        if (!row && isIncoming(words) && linked.includes(value)) continue;
        const isShown = row?.[side].values.some(({ node }) => meaningOf(node.term) === value);
        // Akin may take an entity for a connector, and pass through it. That must stay rare.
        if (value.startsWith(NS)) count(isShown ? 'links shown' : 'links passed');
        else expect(isShown, `${words} ${value} of ${entities}`).toBe(true);
      }
    }
  }
  for (const row of rows) {
    checkVerdict(triples, row);
    count(row.verdict);
    expect(row.addends.reduce((sum, { contribution }) => sum + contribution, 0)).toBeCloseTo(
      row.contribution,
      9,
    );
  }
}
