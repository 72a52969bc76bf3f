import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PRESETS, STEPS } from '../../measure/settings.ts';
import { TABS } from './scopes.ts';
import { parseView, patchFragment, withoutProblems, type ViewPatch } from './view.ts';

const patched = (fragment: string, patch: ViewPatch) => patchFragment(parseView(fragment), patch);

describe('reading a fragment', () => {
  it('gives the automatic preset by default', () => {
    expect(parseView('')).toMatchObject({
      settings: PRESETS.auto,
      limit: 10,
      tab: 'explore',
      problems: [],
    });
  });

  it.each([
    'k=2',
    'k=auto',
    'steps=out',
    'match=both',
    'weight=flat',
    'rarity=1',
    'blanks=keep',
    'hubLimit=5',
  ])('takes a link with %s and no preset for recommended, as it was released', (key) => {
    expect(parseView(key)).toMatchObject({ preset: 'recommended', settings: { measure: 'walk' } });
    expect(parseView(`${key}&preset=auto`).settings).toEqual(PRESETS.auto);
  });

  it('applies the other keys to the automatic preset', () => {
    expect(
      parseView('ignore=p&keep=q&ignoreDefaults=0&sameAs=link&candidates=any&role.label=l').settings,
    ).toEqual({
      ...PRESETS.auto,
      ignore: ['p'],
      keep: ['q'],
      ignoreDefaults: false,
      sameAs: 'link',
      candidates: 'any',
      roles: { label: ['l'] },
    });
  });

  it('lays keys over the preset', () => {
    const { settings } = parseView('k=3&steps=in,out&match=both&weight=flat&rarity=1&preset=paper');
    expect(settings).toEqual({
      ...PRESETS.paper,
      k: 3,
      steps: ['out', 'in'],
      match: 'both',
      weight: 'flat',
      rarity: true,
    });
  });

  it('tells an empty set from an absent key', () => {
    expect(parseView('steps=&role.type=').settings).toMatchObject({ steps: [], roles: { type: [] } });
  });

  it('lets the last of two values win', () => {
    expect(parseView('k=1&k=4').settings.k).toBe(4);
  });

  it.each([
    'k=0',
    'k=6',
    'k=1.5',
    'k=two',
    'steps=out,sideways',
    'match=all',
    'weight=1',
    'rarity=true',
    'preset=constructor',
    'limit=0',
    'limit=-1',
    'limit=1e3',
    'limit=99999999999999999999',
    'hubLimit=-1',
    'sameAs=1',
    'blanks=x',
    'candidates=x',
    'ignoreDefaults=2',
    'tab=x',
    'effort=0',
    'page=0',
    'cut=1.5',
    'cut=-1',
    'column=4',
    'group=x',
    'lang=<b>',
    'filter=x',
    'filter=["up","p","v"]',
    'filter=["out",1,2]',
  ])('names the key in %s and falls back on the default', (bad) => {
    const sound = bad.startsWith('preset') ? 'entity=e' : 'entity=e&preset=recommended';
    const view = parseView(`${sound}&${bad}`);
    expect(view.problems).toHaveLength(1);
    expect(view.problems[0].message).toContain(bad.split('=')[0]);
    expect({ ...view, fragment: sound, problems: [] }).toEqual(parseView(sound));
    expect(withoutProblems(view)).toBe(sound);
  });

  it('survives broken escapes', () => {
    expect(parseView('entity=100%&compare=%E0%A4').entity).toBe('100%');
  });
});

describe('writing a fragment', () => {
  it('leaves out defaults and keeps unknown keys', () => {
    expect(
      patched('preset=paper&k=3&x=y', { settings: { k: 2, rarity: true }, limit: 10, tab: 'explore' }),
    ).toBe('preset=paper&x=y&rarity=1');
  });

  it('keeps the preset when the key that chose it goes, and follows settings of the other measure', () => {
    expect(patched('k=2', { settings: { k: 'auto' } })).toBe('preset=recommended');
    expect(withoutProblems(parseView('k=9'))).toBe('preset=recommended');
    expect(patched('ignore=p', { settings: { k: 3 } })).toBe('ignore=p&k=3&preset=recommended');
    expect(patched('', { settings: { candidates: 'any' } })).toBe('candidates=any');
    expect(patched('preset=paper&k=3', { settings: { ...PRESETS.auto, k: 2 } })).toBe('');
  });

  it('drops what belonged to the last entity', () => {
    const fragment = 'entity=a&compare=b&class=c&effort=2&k=3';
    expect(patched(fragment, { entity: 'z' })).toBe('entity=z&k=3');
    expect(patched(fragment, { entity: 'z', compare: 'a' })).toBe('entity=z&compare=a&k=3');
    expect(patched(fragment, { entity: 'a' })).toBe(fragment);
  });

  it('round-trips every view, whatever its IRIs hold', () => {
    const awkward = fc.constantFrom(...' ,&=#%+"[]:/é😀', '%3A', '%2C', 'a');
    const term = fc.string({ unit: awkward, minLength: 1 });
    const terms = fc.uniqueArray(term, { maxLength: 3 });
    const settings = fc.record({
      measure: fc.constant('walk'),
      importance: fc.constant([]),
      k: fc.constantFrom('auto' as const, 1, 2, 3, 4, 5),
      steps: fc.subarray([...STEPS]),
      match: fc.constantFrom('values', 'pairs', 'both'),
      weight: fc.constantFrom('distance', 'flat'),
      rarity: fc.boolean(),
      ignoreDefaults: fc.boolean(),
      ignore: terms,
      ignoreValue: fc.constant([]),
      ignoreWord: fc.constant([]),
      keep: terms,
      sameAs: fc.constantFrom('join', 'link'),
      blanks: fc.constantFrom('pass', 'keep'),
      hubLimit: fc.nat(),
      candidates: fc.constantFrom('kind', 'any'),
      roles: fc.record(
        { label: terms, description: terms, image: terms, type: terms, subclass: terms },
        { requiredKeys: [] },
      ),
    });
    const filters = fc.tuple(
      terms,
      fc.uniqueArray(fc.record({ property: term, direction: fc.constantFrom('out', 'in'), value: term }), {
        selector: (filter) => filter.value,
      }),
    );
    const views = fc.record({
      file: terms,
      entity: term,
      compare: term,
      preset: fc.constantFrom('paper', 'recommended'),
      settings,
      limit: fc.integer({ min: 1 }),
      filters: filters.map(([classes, values]) => [...classes.map((value) => ({ value })), ...values]),
      pins: terms,
      more: terms,
      less: terms,
      tab: fc.constantFrom(...TABS),
      group: fc.boolean(),
    });
    const roundTrips = fc.property(views, views, (before, after) => {
      const written = patched(patched('', before), after);
      expect(new URL(`http://localhost/#${written}`).hash).toBe(`#${written}`);
      const view = parseView(written);
      expect(view).toMatchObject({ ...after, problems: [] });
      expect(view.settings).toEqual(after.settings);
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 300 });
  });
});

describe('steering', () => {
  const keys = (...values) => new URLSearchParams(values.map((value) => ['importance', value])).toString();

  it('takes the last importance of a property, and leaves out those of 1', () => {
    const { settings, problems } = parseView(keys('["x:q",2]', '["x:p",0.5]', '["x:q",0]', '["x:r",1]'));
    expect([settings.importance, problems]).toEqual([
      [
        ['x:p', 0.5],
        ['x:q', 0],
      ],
      [],
    ]);
  });

  it.each(['x:p', '["x:p"]', '["x:p",5]', '["x:p",-1]', '["x:p","2"]', '[2,"x:p"]', 'null'])(
    'refuses the importance %s alone',
    (bad) => {
      const { settings, problems } = parseView(keys(bad, '["x:q",2]'));
      expect(settings.importance).toEqual([['x:q', 2]]);
      expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('from 0 to 4')]);
    },
  );

  it('drops the examples with their entity, and keeps the importances', () => {
    const view = parseView(`entity=a&more=b&less=c&${keys('["x:q",2]')}`);
    expect(patchFragment(view, { entity: 'd' })).toBe('entity=d&importance=%5B%22x:q%22,2%5D');
  });
});
