import type { SimilarRow } from '../../answers/answers.ts';
import { withExample, type View, type ViewPatch } from '../state/index.ts';

/** Comparing a row, and exploring it. The list of another kind's entity would have that whole kind read first. */
export const rowMoves = ({ filters }: View, { entity: { term }, otherKind }: SimilarRow): ViewPatch[] =>
  otherKind ? [{ compare: term }] : [{ compare: term }, { entity: term, filters }];

export const exampleMoves = (view: View, { entity }: SimilarRow): ViewPatch[] =>
  (['more', 'less'] as const).map((key) => withExample(view, entity.term, key));
