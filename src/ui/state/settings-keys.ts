import type { Role } from '../../facts/roles.ts';
import { MAX_RADIUS, STEPS, type Settings, type Step } from '../../measure/settings.ts';
import { oneOf, wholeNumber, writeKey, type KeyReader } from './keys.ts';

export const ROLES: readonly Role[] = ['label', 'description', 'image', 'type', 'subclass'];

function parseSteps(text: string): Step[] | undefined {
  if (text === 'none') return [];
  const names = text.split(/[\s,]+/).filter(Boolean);
  const steps = STEPS.filter((step) => names.includes(step));
  return steps.length === new Set(names).size ? steps : undefined;
}

function readSteps(keys: KeyReader): Step[] | undefined {
  if (keys.has('steps') && keys.text('steps') === undefined) return [];
  return keys.parsed('steps', `a comma-separated list of ${oneOf(STEPS)}`, parseSteps);
}

/** The preset's settings, with the fragment's keys on top. */
export function readSettings(keys: KeyReader, preset: Settings): Settings {
  const k = keys.parsed('k', `auto or a whole number from 1 to ${MAX_RADIUS}`, (text) =>
    text === 'auto' ? ('auto' as const) : wholeNumber(text, 1, MAX_RADIUS),
  );
  const corrected = ROLES.filter((role) => keys.has(`role.${role}`));
  return {
    k: k ?? preset.k,
    steps: readSteps(keys) ?? preset.steps,
    match: keys.choice('match', ['values', 'pairs', 'both']) ?? preset.match,
    weight: keys.choice('weight', ['distance', 'flat']) ?? preset.weight,
    rarity: keys.flag('rarity') ?? preset.rarity,
    ignoreDefaults: keys.flag('ignoreDefaults') ?? preset.ignoreDefaults,
    ignore: keys.list('ignore'),
    keep: keys.list('keep'),
    sameAs: keys.choice('sameAs', ['join', 'link']) ?? preset.sameAs,
    blanks: keys.choice('blanks', ['pass', 'keep']) ?? preset.blanks,
    hubLimit: keys.whole('hubLimit', 0) ?? preset.hubLimit,
    candidates: keys.choice('candidates', ['kind', 'any']) ?? preset.candidates,
    roles: Object.fromEntries(corrected.map((role) => [role, keys.list(`role.${role}`)])),
  };
}

type Single = Exclude<keyof Settings, 'ignore' | 'keep' | 'roles'>;

function spell(value: Settings[Single]): string {
  if (Array.isArray(value)) return STEPS.filter((step) => value.includes(step)).join(',') || 'none';
  return String(typeof value === 'boolean' ? Number(value) : value);
}

/** Writes the given settings, leaving out what the preset says already. */
export function writeSettings(params: URLSearchParams, settings: Partial<Settings>, preset: Settings): void {
  const { ignore, keep, roles, ...singles } = settings;
  for (const [key, value] of Object.entries(singles) as [Single, Settings[Single] | undefined][]) {
    const text = spell(value ?? preset[key]);
    writeKey(params, key, text === spell(preset[key]) ? [] : [text]);
  }
  if (ignore) writeKey(params, 'ignore', ignore);
  if (keep) writeKey(params, 'keep', keep);
  for (const role of roles ? ROLES : []) {
    const properties = roles?.[role];
    // An empty value says "no property has this role", which differs from "detect it".
    writeKey(params, `role.${role}`, properties?.length === 0 ? [''] : (properties ?? []));
  }
}
