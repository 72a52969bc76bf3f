import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '../kit/index.ts';
import { navigate, useAsk, useView } from '../state/index.ts';
import { languageName } from './language-name.ts';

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
