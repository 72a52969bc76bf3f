import { notifyManager, QueryClient } from '@tanstack/react-query';

// By default an answer waits for a timer, and so often misses a frame.
notifyManager.setScheduler(queueMicrotask);

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // A worker answers offline too, always gives the same answer, and does its own retrying.
      networkMode: 'always',
      staleTime: Infinity,
      retry: false,
      gcTime: 120_000,
      // Comparing a large answer with the last one would block the page.
      structuralSharing: false,
    },
    mutations: { networkMode: 'always' },
  },
});
