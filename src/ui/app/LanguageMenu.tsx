import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '../kit/index.ts';
import { navigate, useAsk, useView } from '../state/index.ts';

const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function languageName(tag: string): string {
  try {
    const name = NAMES.of(tag);
    return name ? `${name} (${tag})` : tag;
  } catch {
    // Data can hold tags that are not well-formed.
    return tag;
  }
}

/** Shown only where there is a choice. */
export function LanguageMenu(): ReactNode {
  const { lang } = useView();
  const offered = useAsk('settings', {}).data?.languages.filter(Boolean) ?? [];
  if (offered.length < 2 && lang === undefined) return null;
  const items = [...new Set([undefined, ...offered, lang])].map((tag) => ({
    label: tag === undefined ? 'As the browser' : languageName(tag),
    checked: tag === lang,
    onSelect: () => navigate({ lang: tag }),
  }));
  return <Menu iconOnly icon={Languages} label="Language of labels" items={items} />;
}
