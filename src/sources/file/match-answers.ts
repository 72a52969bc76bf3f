import type { ExplainedMatch, MatchAsk, MatchMethods, TermPair } from '../../answers/matches.ts';
import { weighEvidence } from '../../answers/matching/evidence.ts';
import { isDoubtful, MatchListing } from '../../answers/matching/list.ts';
import { presentAlignments } from '../../answers/matching/path-refs.ts';
import { reasonsFor } from '../../answers/matching/reasons.ts';
import { FIRST_TABLE } from '../../answers/property-table.ts';
import type { Call } from '../../graph/progress.ts';
import type { Work } from '../../graph/work.ts';
import { logit } from '../../matching/logistic.ts';
import { Matcher, type Matched } from './matcher.ts';
import type { FileParts } from './similarity-answers.ts';

const NOT_WITHIN = 'Akin weighs only two different entities of the kinds that are listed.';
const NOT_ACROSS =
  'Akin weighs only an entity of the first file against one of the others, of the kinds that are listed.';

export function matchAnswers(open: FileParts): MatchMethods {
  const { lenses, scheduler } = open;
  const matcher = new Matcher(open);

  function answer<T>(ask: MatchAsk, call: Call, present: (matched: Matched) => T): Promise<T> {
    function* work(): Work<T> {
      return present(yield* matcher.match(ask));
    }
    return scheduler.run(work(), call, ask.across ? 'Matching the files' : 'Looking for duplicates');
  }

  const listing = (ask: MatchAsk, { outcome, isWanted }: Matched): MatchListing =>
    new MatchListing(outcome, lenses.names(ask), isWanted);

  function explain(ask: MatchAsk, { outcome, extractor }: Matched, { a, b }: TermPair): ExplainedMatch {
    const records = matcher.find(outcome.model.found.records, { a, b });
    if (!records) return { a, b, chance: 0, suggested: false, doubtful: false, reasons: [] };
    const names = lenses.names(ask);
    const evidence = weighEvidence(outcome, extractor, names, records, FIRST_TABLE);
    const { chance, table } = evidence;
    return {
      a,
      b,
      chance,
      suggested: outcome.isSuggested(records[0], records[1]),
      doubtful: isDoubtful({ logOdds: logit(chance) }),
      reasons: reasonsFor(evidence, [names.term(a).label, names.term(b).label]),
      apart: table.apart,
    };
  }

  return {
    matches: (ask, call) =>
      answer(ask, call, (matched) => ({
        ...listing(ask, matched).first(ask.limit),
        ...presentAlignments(matched.outcome.model, lenses.names(ask)),
      })),
    suggestedMatches: (ask, call) => answer(ask, call, (matched) => listing(ask, matched).suggested()),
    doubtfulMatches: (ask, call) =>
      answer(ask, call, (matched) => listing(ask, matched).mostTeaching(ask.limit)),
    explainMatches(ask, call) {
      function* work(): Work<ExplainedMatch[]> {
        const matched = yield* matcher.match(ask);
        const explained: ExplainedMatch[] = [];
        for (const pair of ask.pairs) yield explained.push(explain(ask, matched, pair)) / ask.pairs.length;
        return explained;
      }
      return scheduler.run(work(), call, 'Gathering the reasons');
    },
    matchEvidence: (ask, call) =>
      answer(ask, call, ({ outcome, extractor }) => {
        const records = matcher.find(outcome.model.found.records, ask);
        if (!records) throw new Error(ask.across ? NOT_ACROSS : NOT_WITHIN);
        return weighEvidence(outcome, extractor, lenses.names(ask), records, {
          ...FIRST_TABLE,
          ...ask.table,
        });
      }),
  };
}
