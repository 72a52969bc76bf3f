import { z } from 'zod';
import { MAX_RADIUS, STEPS, type Settings } from '../../similarity/settings.ts';

export type SizedSettings = Settings & { k: number };

const iris = z.array(z.string());
const role = iris.optional();
const schema = z.object({
  k: z.int().min(1).max(MAX_RADIUS),
  steps: z.array(z.enum(STEPS)),
  match: z.enum(['values', 'pairs', 'both']),
  weight: z.enum(['distance', 'flat']),
  rarity: z.boolean(),
  ignoreDefaults: z.boolean(),
  ignore: iris,
  keep: iris,
  sameAs: z.enum(['join', 'link']),
  blanks: z.enum(['pass', 'keep']),
  hubLimit: z.int().min(0),
  candidates: z.enum(['kind', 'any']),
  roles: z.object({ label: role, description: role, image: role, type: role, subclass: role }),
});

const KEY_ORDER = [...Object.keys(schema.shape), ...Object.keys(schema.shape.roles.shape)];

/** The settings as JSON in one fixed order: equal settings give equal text. */
export function settingsKey(settings: SizedSettings): string {
  const steps = STEPS.filter((step) => settings.steps.includes(step));
  return JSON.stringify(
    { ...settings, steps, ignore: settings.ignore.toSorted(), keep: settings.keep.toSorted() },
    KEY_ORDER,
  );
}

/** Undefined if the text is no settings key. */
export function parseSettingsKey(key: string): SizedSettings | undefined {
  try {
    return schema.parse(JSON.parse(key), { jitless: true });
  } catch {
    return undefined;
  }
}
