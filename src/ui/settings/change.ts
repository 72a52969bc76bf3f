import { sameValue } from '../../measure/settings-keys.ts';
import { PRESETS, type Preset, type Settings } from '../../measure/settings.ts';
import { navigate, type View } from '../state/index.ts';

export const PRESET_NAMES: Record<Preset, string> = {
  auto: 'Automatic',
  recommended: 'Links only',
  paper: 'Paper',
};

export const change = (settings: Partial<Settings>): void => navigate({ settings });

/** Roles do not count: they describe the data, and stay when the preset changes. */
export function differsFromPreset({ settings, preset }: View): boolean {
  const keys = Object.keys(settings) as (keyof Settings)[];
  return keys.some((key) => key !== 'roles' && !sameValue(key, settings[key], PRESETS[preset][key]));
}
