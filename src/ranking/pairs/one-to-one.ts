import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { splitByKind } from './blocks.ts';
import { byRank, NO_PAIR, pairOf, type Pair, type Sides } from './pair.ts';
import { eachBlock, prepareSearch, scoreGroups, type Search } from './search.ts';

/** A search is far cheaper under a high threshold, so each of these is tried in turn until the list is full. */
const START_THRESHOLDS = [0.7, 0.5, 0.35, 0.25, 0.18, 0.12, 0.07, 0];

/** An equivalence class in one block. */
interface Group {
  search: Search;
  group: number;
  /** The lowest member that found no partner. Higher ids lose every tie to it, so they need not search. */
  refused: number;
}

interface Suitor {
  entity: number;
  groups: Group[];
  norm: number;
}

interface Proposal {
  suitor: Suitor;
  to: number;
  pair: Pair;
}

/**
 * The greedy matching by falling score, found with the Suitor algorithm so that not all pairs are listed. Each entity
 * proposes to the best one that holds no better proposal, and the suitor that it displaces tries again. Held proposals
 * only improve, so they set a threshold for the rest.
 */
export function* matchOneToOne(measure: Profiles, sides: Sides, limit: number): Work<Pair[]> {
  const suitors = yield* stage(findSuitors(measure, sides), 0, 0.3);
  const proposals = new Proposals(measure, sides, limit);
  for (const [round, start] of START_THRESHOLDS.entries()) {
    const placed = new Set(proposals.ranked().map(({ suitor }) => suitor));
    if (placed.size >= proposals.wanted) break;
    const free = suitors.filter((suitor) => !placed.has(suitor));
    for (const { groups } of suitors) for (const group of groups) group.refused = Infinity;
    proposals.threshold = start > 0 ? { a: Infinity, b: Infinity, score: start } : NO_PAIR;
    for (let done = 0; done < free.length; done++) {
      // A displaced suitor waits at the back. At once, a hub would search all its links again for each displacement.
      const displaced = proposals.make(free[done]);
      if (displaced) free.push(displaced);
      yield 0.3 + (0.7 * (round + done / free.length)) / START_THRESHOLDS.length;
    }
  }
  return proposals
    .ranked()
    .filter(({ suitor, pair }) => suitor.entity === pair.a)
    .slice(0, limit)
    .map(({ pair }) => pair);
}

/** The suitors by falling norm, so that few are displaced. */
function* findSuitors(measure: Profiles, sides: Sides): Work<Suitor[]> {
  const suitors = new Map<number, Suitor>();
  yield* eachBlock(splitByKind(measure, sides, true), function* (block) {
    const search = yield* prepareSearch(measure, block);
    search.first.members.forEach((members, group) => {
      const shared = { search, group, refused: Infinity };
      for (const entity of members) {
        if (!suitors.has(entity))
          suitors.set(entity, { entity, groups: [], norm: search.first.norms[group] });
        suitors.get(entity)!.groups.push(shared);
      }
    });
  });
  return [...suitors.values()].sort((x, y) => y.norm - x.norm || x.entity - y.entity);
}

/** The best proposal that each entity has received. */
class Proposals {
  /** How many proposals make a full list. */
  readonly wanted: number;
  /** No proposal is made that ranks after this pair. */
  threshold = NO_PAIR;
  private readonly measure: Profiles;
  private readonly sides: Sides;
  private readonly held = new Map<number, Proposal>();
  private unranked = 0;

  constructor(measure: Profiles, sides: Sides, limit: number) {
    this.measure = measure;
    this.sides = sides;
    // Within one side, each entity of a matched pair holds the other's proposal.
    this.wanted = sides.second ? limit : 2 * limit;
  }

  /** Makes the suitor's best proposal, and returns the suitor that it displaces. */
  make(suitor: Suitor): Suitor | undefined {
    const { held, wanted } = this;
    const proposal = this.bestProposal(suitor);
    if (!proposal) {
      for (const group of suitor.groups) group.refused = Math.min(group.refused, suitor.entity);
      return undefined;
    }
    const displaced = held.get(proposal.to)?.suitor;
    held.set(proposal.to, proposal);
    if (++this.unranked > wanted / 4 && held.size >= wanted) this.ranked();
    return displaced;
  }

  /** The proposals, the best first. Also raises the threshold, and drops those below it. */
  ranked(): Proposal[] {
    const ranked = [...this.held.values()].sort((x, y) => byRank(x.pair, y.pair));
    this.threshold = ranked.at(this.wanted - 1)?.pair ?? this.threshold;
    for (const { to, pair } of ranked) if (byRank(pair, this.threshold) > 0) this.held.delete(to);
    this.unranked = 0;
    return ranked;
  }

  private bestProposal(suitor: Suitor): Proposal | undefined {
    let best: Proposal | undefined;
    for (const { search, group, refused } of suitor.groups) {
      if (suitor.entity > refused) continue;
      search.index.search(search.first, group, (best?.pair ?? this.threshold).score, (other, bound) => {
        best =
          this.proposeTo(search.second.members[other], suitor, bound, best?.pair ?? this.threshold) ?? best;
      });
    }
    return best;
  }

  /** Proposes to the first member of an equivalence class that would accept, unless the pair ranks after `least`. */
  private proposeTo(members: number[], suitor: Suitor, bound: number, least: Pair): Proposal | undefined {
    const { held } = this;
    const isOutbid = members.length === 1 && bound < (held.get(members[0])?.pair.score ?? 0);
    if (bound < least.score || isOutbid) return undefined;
    const score = scoreGroups(this.measure, [suitor.entity], members);
    for (const to of members) {
      if (to === suitor.entity) continue;
      const pair = pairOf(this.sides, suitor.entity, to, score);
      if (byRank(pair, least) > 0) break;
      if (byRank(pair, held.get(to)?.pair ?? NO_PAIR) < 0) return { suitor, to, pair };
    }
    return undefined;
  }
}
