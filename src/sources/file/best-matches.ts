import { LRUCache } from 'lru-cache';
import { RouteWords } from '../../answers/profile/route-words.ts';
import type { Source } from '../../answers/source.ts';
import { requireEntity } from '../../catalog/pages/entity-page.ts';
import type { Work } from '../../graph/work.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';
import type { FileParts } from './similarity-answers.ts';

/** A kind up to the first size is taken whole, and a larger one by a sample of the second. */
const [MOST_WHOLE, SAMPLE] = [250, 100];
/** Where the lists take longer than this together, the answer is not worth the battery. */
const MOST_MS = 10_000;
const KEPT_SURVEYS = 32;

/** The lists of one kind under one set of settings, as far as they have been made. */
interface Survey {
  members: number[];
  isSample: boolean;
  /** For each member so far, the score of its first row, or 0 if it has none. */
  scores: number[];
  milliseconds: number;
}

/** Learns how good a kind's best matches are, while nothing else is asked. */
export function bestMatchesAnswer({ graph, lenses, engine, scheduler }: FileParts): Source['bestMatches'] {
  const surveys = new LRUCache<string, Survey>({ max: KEPT_SURVEYS });
  const isOver = ({ members, scores, milliseconds }: Survey): boolean =>
    scores.length === members.length || milliseconds > MOST_MS;

  function begin(settings: ResolvedSettings, kinds: Int32Array, kind: number): Survey {
    const entities = engine.entities(settings);
    const all: number[] = [];
    for (let node = 0; node < kinds.length; node++)
      if (entities[node] && kinds[node] === kind) all.push(node);
    const size = all.length > MOST_WHOLE ? SAMPLE : all.length;
    // Ids follow the order of the IRIs, so the sample does not depend on that of the triples.
    const members = Array.from(
      { length: size },
      (_, at) => all[Math.floor(((at + 0.5) * all.length) / size)],
    );
    return { members, isSample: size < all.length, scores: [], milliseconds: 0 };
  }

  function* goOn(settings: ResolvedSettings, survey: Survey): Work<Survey> {
    while (!isOver(survey)) {
      const work = engine.similar(settings, survey.members[survey.scores.length], 1);
      while (!isOver(survey)) {
        const start = performance.now();
        const step = work.next();
        survey.milliseconds += performance.now() - start;
        if (step.done) survey.scores.push(step.value.at(0)?.score ?? 0);
        yield step.done ? 0 : step.value;
        if (step.done) break;
      }
    }
    return survey;
  }

  return async (ask, call) => {
    const { resolved } = await scheduler.resolve(ask, call);
    const names = lenses.names(ask);
    const entity = names.facts.representative(requireEntity(graph, ask.entity));
    const { kinds } = names.facts;
    const key = JSON.stringify([kinds[entity], resolved]);
    let survey = surveys.get(key);
    if (!survey || !isOver(survey))
      survey = await scheduler.runWhenIdle(() => {
        if (!surveys.has(key)) surveys.set(key, begin(resolved, kinds, kinds[entity]));
        return goOn(resolved, surveys.get(key)!);
      }, call);
    if (survey.scores.length < survey.members.length) return null;
    return {
      kind: new RouteWords(names).plural(entity),
      scores: survey.scores.filter((score) => score > 0),
      isSample: survey.isSample,
    };
  };
}
