import { createContext, use, useMemo } from 'react';
import type { Lens } from '../../answers/source.ts';
import type { Settings } from '../../measure/settings.ts';
import { useView } from './navigation.ts';
import type { View } from './view.ts';

/** The chosen language, then the browser's, then English; each tag is followed by its bare language. */
function preferredLanguages(chosen: string | undefined): string[] {
  const tags = [...(chosen ? [chosen] : []), ...navigator.languages, 'en'].map((tag) => tag.toLowerCase());
  return [...new Set(tags.flatMap((tag) => [tag, tag.split('-')[0]]))];
}

export const lensOf = ({ settings, lang }: Pick<View, 'settings' | 'lang'>): Lens => ({
  settings,
  languages: preferredLanguages(lang),
});

/** Gives one part of the page other settings than the fragment's. */
export const SettingsContext = createContext<Settings | undefined>(undefined);

export function useLens(): Lens {
  const { settings: general, lang } = useView();
  const settings = use(SettingsContext) ?? general;
  return useMemo(() => lensOf({ settings, lang }), [settings, lang]);
}
