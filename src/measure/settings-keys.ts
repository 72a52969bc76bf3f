import { ROLES } from './settings-forms.ts';
import { KeyReader, writeKey } from './settings-url.ts';
import {
  applies,
  DECLARATIONS,
  PRESET_KEYS,
  PRESETS,
  PROFILE_RADIUS,
  type Preset,
  SETTINGS,
  type Declaration,
  type SettingName,
  type Settings,
  type SizedSettings,
} from './settings.ts';

type AnySettings = Partial<Record<SettingName, unknown>>;

const canonical = ({ form }: Declaration<unknown>, value: unknown): unknown =>
  form.canonical?.(value) ?? value;

export const sameValue = (name: SettingName, x: unknown, y: unknown): boolean =>
  JSON.stringify(canonical(SETTINGS[name], x)) === JSON.stringify(canonical(SETTINGS[name], y));

const presetIn = (keys: KeyReader): Preset =>
  DECLARATIONS.some(([name, { walkOnly }]) => walkOnly && keys.has(name)) ? 'recommended' : 'auto';

/** Links from before there was `auto` name no preset, and those with a key of the paper's measure still mean that. */
export const readPreset = (keys: KeyReader): Preset => keys.choice('preset', PRESET_KEYS) ?? presetIn(keys);

/** Names the preset, unless it is the default and no other key would speak against that. */
export function writePreset(params: URLSearchParams, preset: Preset): void {
  writeKey(params, 'preset', preset === 'auto' && presetIn(new KeyReader(params)) === 'auto' ? [] : [preset]);
}

/** The settings that a URL can give. The measure follows from the preset. */
const IN_URL = DECLARATIONS.filter(([name]) => name !== 'measure');

/** Every key that the settings can write. */
export const SETTING_KEYS = IN_URL.flatMap(([name]) =>
  name === 'roles' ? ROLES.map((role) => `role.${role}`) : name,
);

/** The lists that every preset leaves empty. They name things of the data, so another preset does not replace them. */
export const OF_THE_DATA = IN_URL.map(([name]) => name).filter((name) =>
  Object.values(PRESETS).every(
    ({ [name]: value }) => typeof value === 'object' && Object.keys(value).length === 0,
  ),
);

/** The preset's settings, with those of a fragment's keys on top that apply to it. */
export function readSettings(keys: KeyReader, preset: Settings): Settings {
  const given = IN_URL.map(([name, { form }]) => [
    name,
    applies(name, preset) ? form.read(keys, name) : undefined,
  ]);
  return { ...preset, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
}

/** Writes the given settings, leaving out what the preset says already. One given as undefined returns to that. */
export function writeSettings(params: URLSearchParams, settings: AnySettings, preset: Settings): void {
  for (const [name, { form }] of IN_URL) {
    if (!(name in settings)) continue;
    const value = settings[name] ?? preset[name];
    form.write(
      params,
      name,
      sameValue(name, value, preset[name]) || !applies(name, preset) ? undefined : value,
    );
  }
}

/** A cache key for what is made at one stage: when the graph is prepared, or from the settings marked `late`. */
export function stageKey(settings: AnySettings, stage: Declaration<unknown>['late']): string {
  return JSON.stringify(DECLARATIONS.map(([name, { late }]) => (late === stage ? settings[name] : null)));
}

/** Version 1 of stored lists had the settings up to `roles`. */
const IN_VERSION_1 = DECLARATIONS.findIndex(([name]) => name === 'roles') + 1;

/**
 * The settings that apply, as JSON: equal settings give equal text. Stored lists hold it, and endpoints are searched
 * for it, so a later setting is named only when it departs from the paper. Earlier keys then stay as they were.
 */
export function settingsKey(settings: SizedSettings): string {
  const named = DECLARATIONS.filter(
    ([name, { paper }], place) =>
      applies(name, settings) && (place < IN_VERSION_1 || !sameValue(name, settings[name], paper)),
  );
  return JSON.stringify(
    Object.fromEntries(named.map(([name, declaration]) => [name, canonical(declaration, settings[name])])),
  );
}

/** Undefined unless the text is the key of settings that a URL could give. */
export function parseSettingsKey(key: string): SizedSettings | undefined {
  try {
    const given: AnySettings = JSON.parse(key);
    const preset = given.measure === 'profile' ? PRESETS.auto : PRESETS.paper;
    const params = new URLSearchParams();
    writeSettings(params, given, preset);
    const read = readSettings(new KeyReader(params), preset);
    const settings = { ...read, k: read.k === 'auto' ? PROFILE_RADIUS : read.k };
    return settingsKey(settings) === JSON.stringify(given) ? settings : undefined;
  } catch {
    return undefined;
  }
}
