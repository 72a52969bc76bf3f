import { skipToken, useQuery } from '@tanstack/react-query';
import type { FileDataset } from '../../worker/dataset.ts';
import type {
  ListsSummary,
  PrecomputeProgress,
  PrecomputeRequest,
} from '../../worker/precompute/precompute.ts';
import { queryClient } from '../state/index.ts';

/** Where Precompute stands for one dataset. It lives in the query cache, so that it outlasts the dialog. */
export interface Run {
  /** Set while it runs. */
  controller?: AbortController;
  progress?: PrecomputeProgress;
  lists?: ListsSummary;
  error?: unknown;
}

const keyOf = (dataset: FileDataset): string[] => [dataset.key, 'precompute'];

export const useRun = (dataset: FileDataset): Run =>
  useQuery<Run>({ queryKey: keyOf(dataset), queryFn: skipToken, gcTime: Infinity }).data ?? {};

function updateRun(dataset: FileDataset, patch: Run): void {
  queryClient.setQueryData<Run>(keyOf(dataset), (run) => ({ ...run, ...patch }));
}

/** Notes the dataset's new lists, and has the lists on the page asked again. */
export function noteLists(dataset: FileDataset, lists: ListsSummary | undefined): void {
  updateRun(dataset, { lists, error: undefined });
  void queryClient.invalidateQueries({
    queryKey: [dataset.key, 'similar'],
    predicate: (query) => query.queryKey.length === 3,
  });
}

/** Does nothing while another run is under way. */
export function startRun(dataset: FileDataset, request: PrecomputeRequest): void {
  if (queryClient.getQueryData<Run>(keyOf(dataset))?.controller) return;
  const controller = new AbortController();
  const { signal } = controller;
  updateRun(dataset, { controller, progress: undefined, error: undefined });
  import('../../worker/precompute/precompute.ts')
    .then(({ precompute }) =>
      precompute(dataset, request, signal, (progress) => updateRun(dataset, { progress })),
    )
    .then((made) => noteLists(dataset, made))
    .catch((error: unknown) => signal.aborted || updateRun(dataset, { error }))
    .finally(() => updateRun(dataset, { controller: undefined }));
}

export const percentDone = ({ progress }: Run): number =>
  Math.floor((100 * (progress?.done ?? 0)) / (progress?.total || 1));
