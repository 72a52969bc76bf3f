import type { Lens, Steering } from '../../answers/source.ts';
import type { Term } from '../../graph/term.ts';
import type { Endpoint } from './endpoint.ts';
import { UnknownEntity } from './fetching/entities.ts';
import { Fault } from './protocol/faults.ts';

type Scored = Lens & Steering & { entities?: Term[] };

/** The pins and examples of a question that the endpoint has turned out to lack. */
export const unknownIn = (endpoint: Endpoint, { entities = [], more = [], less = [] }: Scored): Term[] =>
  [...entities, ...more, ...less].filter((term) => endpoint.unknown.has(term));

/** Answers a question about scores, and answers it again without any pin or example that the endpoint lacks. */
export async function scoring<A extends Scored, T>(
  endpoint: Endpoint,
  ask: A,
  answer: (known: A) => Promise<T>,
): Promise<T> {
  const keep = (terms?: readonly Term[]): Term[] | undefined =>
    terms?.filter((term) => !endpoint.unknown.has(term));
  const known = { entities: keep(ask.entities), more: keep(ask.more), less: keep(ask.less) };
  try {
    return await answer({ ...ask, ...known });
  } catch (error) {
    if (error instanceof UnknownEntity && Object.values(known).flat().includes(error.term)) {
      endpoint.unknown.add(error.term);
      return scoring(endpoint, ask, answer);
    }
    const { measure, k } = ask.settings;
    if (error instanceof Fault && error.kind === 'heavy' && measure === 'walk' && Number(k) > 1)
      throw new Fault('heavy', `${error.message} A smaller radius asks less of it.`);
    throw error;
  }
}
