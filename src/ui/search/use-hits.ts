import type { SearchHit } from '../../catalog/types.ts';
import { usePaused } from '../kit/index.ts';
import { fetchAnswer, useAsk, useDataset, useLens } from '../state/index.ts';

const LIMIT = 12;
/** An endpoint is someone else's server, so it is asked only when the typing pauses. */
const ENDPOINT_PAUSE = 300;

export interface Hits {
  hits: SearchHit[];
  /** `hits` answer the text as it stands, and not an earlier one. */
  current: boolean;
  error: Error | null;
  /** The best hit for the text as it stands, without waiting for a pause. */
  findBest(): Promise<SearchHit | undefined>;
  /** Has a file build its index while the user reaches for the keys. */
  prepare(): void;
}

export function useHits(text: string): Hits {
  const dataset = useDataset();
  const lens = useLens();
  const asked = usePaused(text, dataset.kind === 'endpoint' ? ENDPOINT_PAUSE : 0);
  const { data, busy, error } = useAsk('search', asked ? { text: asked, limit: LIMIT } : null);
  const current = asked === text && !busy;
  return {
    hits: (text && data) || [],
    current,
    error: current ? error : null,
    findBest: async () => (await fetchAnswer(dataset, 'search', { ...lens, text, limit: LIMIT })).at(0),
    prepare() {
      // A failure will show with the first real search.
      if (dataset.kind === 'file')
        fetchAnswer(dataset, 'search', { ...lens, text: '', limit: LIMIT }).catch(() => {});
    },
  };
}
