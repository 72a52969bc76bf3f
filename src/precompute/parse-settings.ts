import { z } from 'zod';
import { MAX_RADIUS, STEPS } from '../measure/settings.ts';
import type { SizedSettings } from './settings-key.ts';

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

/** Undefined if the text is no settings key. */
export function parseSettingsKey(key: string): SizedSettings | undefined {
  try {
    return schema.parse(JSON.parse(key), { jitless: true });
  } catch {
    return undefined;
  }
}
