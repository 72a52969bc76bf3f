import { useMemo } from 'react';
import type { Lens } from '../../answers/source.ts';
import { useView } from './navigation.ts';

/** The chosen language, then the browser's, then English; each tag is followed by its bare language. */
function preferredLanguages(chosen: string | undefined): string[] {
  const tags = [...(chosen ? [chosen] : []), ...navigator.languages, 'en'].map((tag) => tag.toLowerCase());
  return [...new Set(tags.flatMap((tag) => [tag, tag.split('-')[0]]))];
}

export function useLens(): Lens {
  const { settings, lang } = useView();
  return useMemo(() => ({ settings, languages: preferredLanguages(lang) }), [settings, lang]);
}
