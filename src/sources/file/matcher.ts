import type { MatchAsk, MatchDecision, TermPair } from '../../answers/matches.ts';
import { findCorrections } from '../../answers/matching/path-refs.ts';
import { MAIN_KINDS } from '../../answers/pairs.ts';
import type { Facts } from '../../facts/facts.ts';
import { differentSets } from '../../facts/refused-same-as.ts';
import type { Term } from '../../graph/term.ts';
import { stage, type Work } from '../../graph/work.ts';
import { pairKey } from '../../matching/pair-keys.ts';
import { findCandidates, type Candidates } from '../../matching/candidates.ts';
import { Constraints, type Decision } from '../../matching/constraints.ts';
import { learn } from '../../matching/model.ts';
import { decide, resolve, type Outcome } from '../../matching/outcome.ts';
import type { Records } from '../../matching/records.ts';
import { Extractor } from '../../measure/profile/extract/extractor.ts';
import { resolveSettings } from '../../measure/resolve.ts';
import { PRESETS } from '../../measure/settings.ts';
import { sidesOf } from './pair-sides.ts';
import type { FileParts } from './similarity-answers.ts';

/** Keeps the result of the last work that ran to its end. */
class Latest<T> {
  private kept?: { key: string; result: T };

  *get(key: string, make: () => Work<T>): Work<T> {
    if (this.kept?.key !== key) {
      // Let go first, so that two are never in memory together.
      this.kept = undefined;
      this.kept = { key, result: yield* make() };
    }
    return this.kept.result;
  }
}

/** What one reading of the facts gives. Each stage holds the next, so that both go together. */
interface Reading {
  extractor: Extractor;
  entities: Uint8Array;
  scopes: Latest<Uint8Array>;
  found: Latest<{ found: Candidates; different: number[][]; learnt: Latest<Learnt> }>;
}

interface Learnt {
  undecided: Outcome;
  decided: Latest<Outcome>;
}

export interface Matched {
  outcome: Outcome;
  extractor: Extractor;
  /** Whether a record is of the kind that was asked for. */
  isWanted(record: number): boolean;
}

/** Marks a node as wanted by a scope, and as being of a main kind. */
const [WANTED, MAIN] = [1, 2];

/** Matches a file's records, doing again only those stages that a question changes. Run one `Work` of it at a time. */
export class Matcher {
  private readonly readings = new Latest<Reading>();
  /** The same thousands of decisions come again with each new one. */
  private readonly nodes = new Map<Term, number | undefined>();

  constructor(private readonly open: Pick<FileParts, 'graph' | 'lenses'>) {}

  *match(ask: MatchAsk): Work<Matched> {
    const { graph, lenses } = this.open;
    const { across, kind, corrections = [] } = ask;
    // The paper's measure ignores other things than matching should.
    const settings =
      ask.settings.measure === 'profile'
        ? lenses.settings(ask)
        : resolveSettings(graph, { ...PRESETS.auto, roles: ask.settings.roles, sameAs: ask.settings.sameAs });
    const { roles, sameAs, ignore, ignoreValue, ignoreWord } = settings;
    const reading = yield* this.readings.get(
      JSON.stringify([roles, sameAs, ignore, ignoreValue, ignoreWord]),
      function* () {
        yield 0;
        const facts = lenses.facts(ask);
        const entities = new Uint8Array(graph.nodeCount).map((_, node) => Number(facts.isListed(node)));
        return {
          extractor: new Extractor(facts, settings),
          entities,
          scopes: new Latest(),
          found: new Latest(),
        };
      },
    );
    const { extractor, entities } = reading;
    const { facts } = extractor;
    const sidesFor = (chosen: MatchAsk['kind']) => sidesOf(graph, facts, entities, { across, kind: chosen });

    const marks = yield* reading.scopes.get(JSON.stringify([across, kind]), function* () {
      yield 0;
      return markScope(
        extractor,
        sidesFor(kind).first,
        sidesFor(MAIN_KINDS).first,
        !across && kind === MAIN_KINDS,
      );
    });
    const count = (mark: number): number => marks.reduce((sum, each) => sum + Number(each === mark), 0);
    const isMain = kind !== undefined && count(WANTED | MAIN) >= count(WANTED);
    // A main kind is matched together with the other main ones, since they vouch for each other.
    const { found, different, learnt } = yield* reading.found.get(`${across} ${isMain}`, function* () {
      const candidates = yield* stage(
        findCandidates(extractor, sidesFor(isMain ? MAIN_KINDS : undefined)),
        0,
        0.7,
      );
      const sets = [...differentSets(graph)].map((nodes) => recordsOf(candidates.records, facts, nodes));
      return { found: candidates, different: sets, learnt: new Latest() };
    });
    const { undecided, decided } = yield* learnt.get(JSON.stringify(corrections), function* () {
      const model = yield* stage(learn(found, findCorrections(found.records, corrections)), 0.7, 0.95);
      return {
        undecided: yield* stage(resolve(model, new Constraints([], different)), 0.95, 1),
        decided: new Latest(),
      };
    });
    const decisions = typeof ask.decisions === 'string' ? ask.decisions : JSON.stringify(ask.decisions ?? []);
    const outcome =
      decisions === '[]'
        ? undecided
        : yield* decided.get(decisions, () =>
            decide(
              undecided,
              new Constraints(this.decisionsIn(found.records, JSON.parse(decisions)), different),
            ),
          );
    return {
      outcome,
      extractor,
      isWanted: (record) => (marks[found.records.rows[record].node] & WANTED) > 0,
    };
  }

  /** Undefined unless the two are records that could be paired. */
  find(records: Records, { a, b }: TermPair): number[] | undefined {
    const found = recordsOf(
      records,
      records.facts,
      [a, b].flatMap((term) => this.nodeOf(term) ?? []),
    );
    return found.length === 2 && (!records.across || found[0] < records.split !== found[1] < records.split)
      ? found
      : undefined;
  }

  private nodeOf(term: Term): number | undefined {
    if (!this.nodes.has(term)) this.nodes.set(term, this.open.graph.find(term));
    return this.nodes.get(term);
  }

  /** In an order of their own, so that the outcome does not depend on which was made first. */
  private decisionsIn(records: Records, decisions: MatchDecision[]): Decision[] {
    const byPair = new Map<number, Decision>();
    for (const decision of decisions) {
      const [a, b] = this.find(records, decision)?.sort((x, y) => x - y) ?? [];
      if (a !== undefined)
        byPair.set(pairKey(a, b), {
          a,
          b,
          isSame: decision.verdict === 'accepted',
          teaches: decision.by === 'pair',
        });
    }
    return [...byPair.values()].sort((x, y) => x.a - y.a || x.b - y.b);
  }
}

const recordsOf = ({ recordOf }: Records, facts: Facts, nodes: number[]): number[] =>
  [...new Set(nodes.map((node) => recordOf[facts.representative(node)]))].filter((record) => record >= 0);

/** With `thingsOnly`, classes and properties are not wanted, unless the file is mostly about those. */
function markScope(
  extractor: Extractor,
  wanted: Uint32Array,
  main: Uint32Array,
  thingsOnly: boolean,
): Uint8Array {
  const marks = new Uint8Array(extractor.facts.graph.nodeCount);
  const things = thingsOnly ? wanted.filter((node) => !extractor.isTerm(node)) : wanted;
  for (const node of 2 * things.length > wanted.length ? things : wanted) marks[node] = WANTED;
  for (const node of main) marks[node] |= MAIN;
  return marks;
}
