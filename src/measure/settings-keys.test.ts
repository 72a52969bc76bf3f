import { expect, test } from 'vitest';
import { parseSettingsKey, settingsKey, stageKey } from './settings-keys.ts';
import { DECLARATIONS, PRESETS } from './settings.ts';

const base = { ...PRESETS.recommended, k: 1 };
const RELEASED =
  '{"k":1,"steps":["out","in","classes","superclasses"],"match":"values","weight":"distance","rarity":true,' +
  '"ignoreDefaults":true,"ignore":["x:a","x:b"],"keep":[],"sameAs":"join","blanks":"pass","hubLimit":100,' +
  '"candidates":"kind","roles":{"label":["x:z","x:y"],"type":[]}}';

test('the key of stored lists is the text that version 1 wrote, however the settings are ordered', () => {
  const settings = {
    ...base,
    steps: base.steps.toReversed(),
    ignore: ['x:b', 'x:a'],
    roles: { type: [], label: ['x:z', 'x:y'] },
  };
  expect(settingsKey(settings)).toBe(RELEASED);
  expect(settingsKey(parseSettingsKey(RELEASED))).toBe(RELEASED);
});

test.each(DECLARATIONS)(
  'a change of %s changes the stored key and one cache key',
  (name, { profileOnly }) => {
    const others = {
      steps: ['in'],
      ignore: ['x:p'],
      keep: ['x:p'],
      roles: { image: [] },
      importance: [['x:p', 2]],
      ignoreValue: ['x:v'],
      ignoreWord: ['word'],
    };
    const before = profileOnly ? { ...base, measure: 'profile' } : base;
    const changed = { ...before, [name]: others[name] ?? 'other' };
    expect(settingsKey(changed)).not.toBe(settingsKey(before));
    const stages = [undefined, 'score', 'list'];
    expect(stages.filter((stage) => stageKey(changed, stage) !== stageKey(before, stage))).toHaveLength(1);
  },
);

test.each([
  ['an unknown setting', '"k":1', '"k":1,"colour":"red"'],
  ['a missing setting', '"rarity":true,', ''],
  ['a bad value', '"values"', '"all"'],
  ['a value of another type', '"hubLimit":100', '"hubLimit":"100"'],
  ['no radius', '"k":1', '"k":"auto"'],
  ['broken JSON', '}}', ''],
])('a stored key with %s is refused', (_, from, to) => {
  expect(parseSettingsKey(RELEASED.replace(from, to))).toBeUndefined();
});
