import { sameValue } from '../../measure/settings-keys.ts';
import { PRESETS, type Preset, type Settings } from '../../measure/settings.ts';
import { navigate, type View } from '../state/index.ts';

export const PRESET_NAMES: Record<Preset, string> = {
  auto: 'Automatic',
  recommended: 'Links only',
  paper: 'Paper',
};

export const change = (settings: Partial<Settings>): void => navigate({ settings });

/** Back to the preset alone, with no property ignored or weighed. */
export const reset = ({ preset, settings: { roles } }: View): void =>
  navigate({ preset, settings: { ...PRESETS[preset], roles } });

/** Roles do not count: they only say how to read the data. */
export function differsFromPreset({ settings, preset }: View): boolean {
  const keys = Object.keys(settings) as (keyof Settings)[];
  return keys.some((key) => key !== 'roles' && !sameValue(key, settings[key], PRESETS[preset][key]));
}
