import { KeyReader } from './settings-url.ts';
import {
  DECLARATIONS,
  PRESETS,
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

/** The preset's settings, with a fragment's keys on top. */
export function readSettings(keys: KeyReader, preset: Settings): Settings {
  return Object.fromEntries(
    DECLARATIONS.map(([name, { form }]) => [name, form.read(keys, name) ?? preset[name]]),
  ) as Settings;
}

/** Writes the given settings, leaving out what the preset says already. One given as undefined returns to that. */
export function writeSettings(params: URLSearchParams, settings: AnySettings, preset: Settings): void {
  for (const [name, { form }] of DECLARATIONS) {
    if (!(name in settings)) continue;
    const value = settings[name] ?? preset[name];
    form.write(params, name, sameValue(name, value, preset[name]) ? undefined : value);
  }
}

/** A cache key for what is made at one stage: when the graph is prepared, or from the settings marked `late`. */
export function stageKey(settings: AnySettings, stage: Declaration<unknown>['late']): string {
  return JSON.stringify(DECLARATIONS.map(([name, { late }]) => (late === stage ? settings[name] : null)));
}

/** Version 1 of stored lists had the settings up to `roles`. */
const IN_VERSION_1 = DECLARATIONS.findIndex(([name]) => name === 'roles') + 1;

/**
 * The settings as JSON: equal settings give equal text. Stored lists hold it, and endpoints are searched for it, so
 * a later setting is named only when it departs from the paper. Keys of earlier lists then stay as they were.
 */
export function settingsKey(settings: SizedSettings): string {
  const named = DECLARATIONS.filter(
    ([name, { paper }], place) => place < IN_VERSION_1 || !sameValue(name, settings[name], paper),
  );
  return JSON.stringify(
    Object.fromEntries(named.map(([name, declaration]) => [name, canonical(declaration, settings[name])])),
  );
}

/** Undefined unless the text holds only settings that we know, each with a value that a URL could give. */
export function parseSettingsKey(key: string): SizedSettings | undefined {
  try {
    const given: AnySettings = JSON.parse(key);
    const params = new URLSearchParams();
    writeSettings(params, given, PRESETS.paper);
    const settings = readSettings(new KeyReader(params), PRESETS.paper);
    const isWhole = DECLARATIONS.slice(0, IN_VERSION_1).every(([name]) => name in given);
    const isRead = (Object.keys(given) as SettingName[]).every((name) =>
      sameValue(name, given[name], settings[name]),
    );
    return isWhole && isRead && settings.k !== 'auto' ? { ...settings, k: settings.k } : undefined;
  } catch {
    return undefined;
  }
}
