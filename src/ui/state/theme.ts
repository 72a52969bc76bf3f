import { useMedia } from './media.ts';
import { usePreference } from './preference.ts';

export type Theme = 'light' | 'dark';

/** `light`, `dark` or `system`. */
export const useThemeChoice = (): [string, (choice: string) => void] => usePreference('theme', 'system');

/** The theme in force. By the time effects run, the tokens on the root element have its values. */
export function useTheme(): Theme {
  const [choice] = useThemeChoice();
  const systemIsDark = useMedia('(prefers-color-scheme: dark)');
  if (choice === 'light' || choice === 'dark') return choice;
  return systemIsDark ? 'dark' : 'light';
}
