import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decisionKey } from '../../saved/decisions.ts';
import { Verdicts } from './verdicts.ts';

const pair = ([a, b]) => ({ a, b });
const LETTERS = [...'abcdef'];

/** "+ab" accepts a with b, and "-bc" rejects b with c. `twins` gives a letter's representative. */
function verdictsOf(decided, twins = {}) {
  const decisions = decided.map(([sign, a, b]) => [
    decisionKey({ a, b }, 'id'),
    { a, b, verdict: sign === '+' ? 'accepted' : 'rejected', by: 'pair' },
  ]);
  return new Verdicts(new Map(decisions), 'id', new Map(LETTERS.map((term) => [term, twins[term] ?? term])));
}

test('a rejection holds for a twin, and a new verdict takes its place', () => {
  const verdicts = verdictsOf(['+ab', '-bc'], { b: 'a' });
  expect(verdicts.of(pair('ca'))).toBe('rejected');
  expect([...verdicts.changes([pair('ac')], 'accepted', 'pair')]).toEqual([
    ['["b","c"]', undefined],
    ['["a","c"]', { a: 'a', b: 'c', verdict: 'accepted', by: 'pair' }],
  ]);
});

test('a pair that would join a rejected one is ruled out, and accepting it anyway is a contradiction', () => {
  const verdicts = verdictsOf(['+ab', '-bc']);
  expect(['ac', 'ad'].map((text) => verdicts.isRuledOut(pair(text)))).toEqual([true, false]);
  expect(verdicts.acceptable(['ac', 'cd', 'ad', 'ae'].map(pair))).toEqual(['cd', 'ae'].map(pair));
  expect(verdicts.contradicted()).toEqual([]);
  expect(verdictsOf(['+ab', '-bc', '+ac']).contradicted()).toMatchObject([pair('bc')]);
  expect(verdictsOf(['-bc'], { c: 'b' }).contradicted()).toMatchObject([pair('bc')]);
});

test('a bulk step never joins a rejected pair, and passes over no pair without need', () => {
  const all = LETTERS.flatMap((a, at) => LETTERS.slice(at + 1).map((b) => a + b));
  const joinsRejected = (decided) => {
    const group = Object.fromEntries(LETTERS.map((term) => [term, term]));
    for (const [sign, a, b] of decided) {
      const [from, to] = [group[a], group[b]];
      for (const term of LETTERS) if (sign === '+' && group[term] === from) group[term] = to;
    }
    return decided.some(([sign, a, b]) => sign === '-' && group[a] === group[b]);
  };
  const holds = fc.property(fc.shuffledSubarray(all), fc.nat(5), (pairs, count) => {
    const rejected = pairs.slice(0, count).map((text) => `-${text}`);
    const accepted = verdictsOf(rejected)
      .acceptable(pairs.map(pair))
      .map(({ a, b }) => `+${a}${b}`);
    expect(joinsRejected([...rejected, ...accepted])).toBe(false);
    for (const text of pairs.filter((each) => !accepted.includes(`+${each}`)))
      expect(joinsRejected([...rejected, ...accepted, `+${text}`])).toBe(true);
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test('only decisions on what the dataset holds are its own', () => {
  const blank = { a: '_:b0', b: 'a', verdict: 'accepted', by: 'pair' };
  const decisions = new Map([[decisionKey(blank, 'one'), blank]]);
  const held = new Map([
    ['_:b0', '_:b0'],
    ['a', 'a'],
  ]);
  expect(['one', 'two'].map((id) => new Verdicts(decisions, id, held).of(blank))).toEqual([
    'accepted',
    undefined,
  ]);
  expect(verdictsOf(['+ab', '+az']).held.size).toBe(1);
});
