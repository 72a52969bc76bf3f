import { useQuery } from '@tanstack/react-query';
import { queryClient } from '../state/index.ts';

const queryKey = ['persisted'];
let asked = false;

/** Asks, once, that the browser never purge what is stored. It may refuse, and an insecure page cannot ask. */
export async function askToKeep(): Promise<void> {
  if (asked) return;
  asked = true;
  queryClient.setQueryData(queryKey, (await navigator.storage?.persist().catch(() => false)) ?? false);
}

/** Whether the browser has refused, or has not yet agreed. */
export function useIsPurgeable(): boolean {
  const queryFn = async (): Promise<boolean> =>
    (await navigator.storage?.persisted().catch(() => false)) ?? false;
  return useQuery({ queryKey, queryFn, staleTime: 0 }).data === false;
}
