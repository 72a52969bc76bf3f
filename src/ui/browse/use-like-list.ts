import type { SimilarList } from '../../answers/answers.ts';
import type { Term } from '../../graph/term.ts';
import { useAsk, useView, type Asked } from '../state/index.ts';

const MORE = 20;
const MAX_SHOWN = 200;

/** The list under "similar to", which both the cards and the facets describe. */
export function useLikeList(entity: Term | undefined): Asked<SimilarList> & { hasMore: boolean } {
  const { filters, limit: first, page, effort } = useView();
  const limit = Math.min(first + (page - 1) * MORE, MAX_SHOWN);
  const asked = useAsk('similar', entity === undefined ? null : { entity, filters, effort, limit });
  return { ...asked, hasMore: asked.data?.rows.length === limit && limit < MAX_SHOWN };
}
