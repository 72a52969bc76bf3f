import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { App } from './ui/app/App.tsx';
import { ignoreStrayClicks } from './ui/kit/double-click.ts';
import { queryClient } from './ui/state/index.ts';

ignoreStrayClicks();

// public/check-browser.js takes it away where Akin cannot run.
const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>,
  );
