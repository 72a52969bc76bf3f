import type { Term } from '../../graph/term.ts';
import type { Comparison, Matrix } from '../../answers/answers.ts';
import { walkExplainer } from '../../answers/walk-explainer.ts';
import type { Ask } from '../../answers/source.ts';
import { buildFragment, isMarked, type Fragment, type Surroundings } from './fetching/fragment.ts';
import { gatherEntities } from './fetching/entities.ts';
import { loadLabels, termsShown } from './fetching/labels.ts';
import type { Inquiry } from './policy.ts';

const LABEL_BUDGET = { requests: 3, milliseconds: 10_000 };

async function named<T>(
  inquiry: Inquiry,
  entities: Term[],
  make: (fragment: Fragment, parts: Surroundings[]) => T,
): Promise<T> {
  const { ledger, policy } = inquiry;
  const parts = await gatherEntities(inquiry, entities);
  const draft = make(buildFragment(policy, parts), parts);
  ledger.extend(LABEL_BUDGET);
  return make(buildFragment(policy, parts, await loadLabels(inquiry, termsShown(draft), 'kind')), parts);
}

export const compare = (inquiry: Inquiry, { a, b, rows }: Ask<'compare'>): Promise<Comparison> =>
  named(inquiry, [a, b], ({ measure, names, id }, parts) => ({
    ...walkExplainer(measure, names).compare(id(a), id(b), rows),
    cut: parts.some(isMarked),
  }));

export const matrix = (inquiry: Inquiry, { entities }: Ask<'matrix'>): Promise<Matrix> =>
  named(inquiry, entities, ({ measure, names, id }, parts) => ({
    entities: entities.map((entity) => names.entity(id(entity))),
    scores: entities.map((a) => entities.map((b) => measure.score(id(a), id(b)))),
    cut: parts.map(isMarked),
  }));

export async function subgraphs(inquiry: Inquiry, { a, b }: Ask<'subgraphs'>): Promise<string> {
  const parts = await gatherEntities(inquiry, [a, b]);
  const { measure, names, id } = buildFragment(inquiry.policy, parts);
  const warning = parts.some(isMarked)
    ? '# Incomplete: the endpoint could not send a neighbourhood whole.\n'
    : '';
  return warning + walkExplainer(measure, names).subgraphs(id(a), id(b));
}
