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

/** The verdicts once each plan has been stored in turn. */
function after(...plans) {
  const stored = new Map();
  const now = () => new Verdicts(stored, 'id', new Map(LETTERS.map((term) => [term, term])));
  for (const plan of plans)
    for (const [key, entry] of plan(now())) {
      if (entry) stored.set(key, entry);
      else stored.delete(key);
    }
  return now();
}
const GROUP = [...'badc'];
const accepted = (now) => now.acceptingGroup(GROUP);

test('an accepted group keeps its first record, or the one chosen before or afterwards', () => {
  const chosen = (now) => now.keeping('c', GROUP);
  const survivors = (verdicts) => GROUP.map((member) => verdicts.survivorOf(member)).join('');
  expect(survivors(after(accepted))).toBe('bbbb');
  expect(survivors(after(chosen, accepted))).toBe('cccc');
  expect(survivors(after(accepted, chosen))).toBe('cccc');
  expect(after(chosen).held.size).toBe(0);
  expect(after(accepted, chosen, accepted).held.size).toBe(3);
});

test('a group is accepted by the pairs that are listed, and by no more than join it', () => {
  const { held } = after((now) => now.acceptingGroup(GROUP, ['ad', 'dc'].map(pair)));
  expect([...held.values()].map(({ a, b }) => a + b)).toEqual(['ad', 'dc', 'ba']);
});

test('whichever member is taken out of an accepted group, the others stay one, with a survivor among them', () => {
  for (const member of GROUP) {
    const others = GROUP.filter((other) => other !== member);
    const verdicts = after(accepted, (now) => now.takingOut(member, GROUP));
    expect(verdicts.areOne(others)).toBe(true);
    expect(others).toContain(verdicts.survivorOf(others[0]));
    expect(others.map((other) => verdicts.of({ a: member, b: other }))).toEqual(Array(3).fill('rejected'));
    expect(verdicts.contradicted()).toEqual([]);
    // So many pairs for one answer would outweigh all else that the matcher has learnt.
    expect([...verdicts.held.values()].filter(({ by }) => by === 'pair')).toEqual([]);
  }
});

test('taking a member out of an undecided group accepts nothing', () => {
  expect(after((now) => now.takingOut('b', GROUP)).areOne([...'ad'])).toBe(false);
});

test('accepting a suggestion notes its chances, and leaves a survivor that the user chose', () => {
  const offers = [
    { ...pair('ab'), chance: 0.9, keep: 'a' },
    { ...pair('bc'), chance: 0.8, keep: 'a' },
    { ...pair('de'), chance: 0.7, keep: 'e' },
  ];
  const verdicts = after(
    (now) => now.keeping('c', [...'abc']),
    (now) => now.accepting(offers, 'cut'),
  );
  expect([...verdicts.held.values()].map(({ chance }) => chance)).toEqual([0.9, 0.8, 0.7]);
  expect([...'ad'].map((term) => verdicts.survivorOf(term))).toEqual(['c', 'e']);
});
