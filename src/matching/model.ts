import { inSteps, stage, type Work } from '../graph/work.ts';
import { commonPaths, type Aligned } from './alignment.ts';
import { firstOf, secondOf } from './pair-keys.ts';
import type { Candidates } from './candidates.ts';
import { Comparer, type Candidate, type Known } from './comparer.ts';
import { learnDuplicates } from './fellegi-sunter.ts';
import { learnLinkage } from './linkage.ts';
import { dot } from './logistic.ts';
import type { Records } from './records.ts';

export interface Correction extends Aligned {
  aligned: boolean;
}

/** The candidates' comparison vectors, and the weights that make log odds of them. */
export interface Model {
  found: Candidates;
  comparer: Comparer;
  known: Known;
  candidates: Candidate[];
  /** By `kindOf`. */
  weights: Map<number, Float64Array>;
}

/** Within one file, each kind has weights of its own: works may share a title where people hardly share a name. */
export const kindOf = ({ across, facts, rows }: Records, record: number): number =>
  across ? 0 : facts.kinds[rows[record].node];

export const weightsFor = ({ found, weights }: Model, { a }: Candidate): Float64Array =>
  weights.get(kindOf(found.records, a))!;

export const logOddsOf = (model: Model, candidate: Candidate): number =>
  dot(candidate, weightsFor(model, candidate));

/** For each record, the one that stands for it and its partner. */
export const thingsOf = (partners: Int32Array): Int32Array =>
  partners.map((partner, record) => (partner < 0 ? record : Math.min(partner, record)));

/** Learns the weights from the data alone. */
export function* learn(found: Candidates, corrections: Correction[]): Work<Model> {
  const { records, likeness, keys, partners, neighbours, seeds } = found;
  const isKept = ({ a, b }: Aligned): boolean => !corrections.some((each) => each.a === a && each.b === b);
  const aligned = [
    ...[...commonPaths(records), ...found.alignedByValues].filter(isKept),
    ...corrections.filter((each) => each.aligned),
  ];
  const comparer = new Comparer(records, likeness, aligned);
  const known = { things: thingsOf(partners), neighbours };
  const candidates: Candidate[] = [];
  const compare = (at: number): void =>
    void candidates.push(comparer.compare(firstOf(keys[at]), secondOf(keys[at]), known));
  yield* stage(inSteps(keys.length, compare), 0, 0.6);

  const weights = new Map<number, Float64Array>();
  if (records.across) weights.set(0, yield* stage(learnLinkage(candidates, seeds, comparer.columns), 0.6, 1));
  else {
    const byKind = new Map(records.rows.map((_, record) => [kindOf(records, record), [] as Candidate[]]));
    for (const candidate of candidates) byKind.get(kindOf(records, candidate.a))!.push(candidate);
    let done = 0.6;
    for (const [kind, some] of byKind) {
      // The kinds share one granted duplicate, or a file with hundreds of kinds would be granted hundreds.
      const share = some.length / (candidates.length || 1);
      weights.set(
        kind,
        yield* stage(learnDuplicates(records, aligned, some, share), done, (done += 0.4 * share)),
      );
    }
  }
  return { found, comparer, known, candidates, weights };
}
