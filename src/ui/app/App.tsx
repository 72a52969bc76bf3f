import { useLayoutEffect, type ReactNode } from 'react';
import { DatasetProvider } from '../open/DatasetProvider.tsx';
import { useTheme } from '../state/index.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Page } from './Page.tsx';

export function App(): ReactNode {
  const theme = useTheme();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return (
    <ErrorBoundary>
      <DatasetProvider>
        <ErrorBoundary>
          <Page />
        </ErrorBoundary>
      </DatasetProvider>
    </ErrorBoundary>
  );
}
