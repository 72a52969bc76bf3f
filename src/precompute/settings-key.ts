import { STEPS, type Settings } from '../measure/settings.ts';

export type SizedSettings = Settings & { k: number };

/** Part of the stored format: endpoints are searched for this very text. */
const KEY_ORDER = [
  ...['k', 'steps', 'match', 'weight', 'rarity', 'ignoreDefaults', 'ignore', 'keep'],
  ...['sameAs', 'blanks', 'hubLimit', 'candidates', 'roles'],
  ...['label', 'description', 'image', 'type', 'subclass'],
];

/** The settings as JSON in one fixed order: equal settings give equal text. */
export function settingsKey(settings: SizedSettings): string {
  const steps = STEPS.filter((step) => settings.steps.includes(step));
  const [ignore, keep] = [settings.ignore.toSorted(), settings.keep.toSorted()];
  return JSON.stringify({ ...settings, steps, ignore, keep }, KEY_ORDER);
}
