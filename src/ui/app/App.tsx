import { useLayoutEffect, type ReactNode } from 'react';
import { useTheme } from '../state/index.ts';

export function App(): ReactNode {
  const theme = useTheme();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return <h1>Akin</h1>;
}
