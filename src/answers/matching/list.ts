import type { Names } from '../../catalog/names.ts';
import { logit, sigmoid } from '../../matching/logistic.ts';
import { CUT, type Match } from '../../matching/match.ts';
import type { Outcome } from '../../matching/outcome.ts';
import type { MatchGroup, MatchList, MatchRow, SuggestedMatch } from '../matches.ts';

/** A pair is doubtful if it is at least this likely to be right, and to be wrong. */
const DOUBT = 0.1;

export const isDoubtful = ({ logOdds }: Pick<Match, 'logOdds'>): boolean => Math.abs(logOdds) < -logit(DOUBT);

/** An outcome's pairs in the order in which the page lists them. */
export class MatchListing {
  private readonly matches: Match[];

  /** A pair is listed if its first record `isWanted` or, within one file, any of its records. */
  constructor(
    private readonly outcome: Outcome,
    private readonly names: Names,
    isWanted: (record: number) => boolean,
  ) {
    const { rows, across } = outcome.model.found.records;
    const wantedGroups = new Map<number[], boolean>();
    const inScope = ({ a, b, group }: Match): boolean => {
      if (!group) return isWanted(a) || (!across && isWanted(b));
      return wantedGroups.get(group) ?? wantedGroups.set(group, group.some(isWanted)).get(group)!;
    };
    const rejected = outcome.constraints.decisions
      .filter(({ isSame }) => !isSame)
      .map(({ a, b }): Match => ({ a, b, logOdds: -Infinity, suggested: false }));
    // Classes and properties follow the things that they describe.
    const tierOf = ({ a, suggested, logOdds }: Match): number =>
      logOdds === -Infinity ? 4 : 2 * Number(!suggested) + Number(rows[a].sort !== 'instance');
    const together = new Map<object, Match[]>();
    for (const match of [...outcome.matches, ...rejected]
      .filter(inScope)
      .sort((x, y) => tierOf(x) - tierOf(y)))
      if (!together.get(match.group ?? match)?.push(match)) together.set(match.group ?? match, [match]);
    this.matches = [...together.values()].flat();
  }

  first(limit: number): Pick<MatchList, 'rows' | 'groups' | 'counts'> {
    const { matches } = this;
    const places = new Map<number[], number>();
    const groups: MatchGroup[] = [];
    const rows = matches.slice(0, limit).map((match) => {
      const { group } = match;
      if (!group) return this.row(match);
      if (!places.has(group))
        places.set(
          group,
          groups.push({ members: this.members(group).map((node) => this.names.entity(node)) }) - 1,
        );
      return { ...this.row(match), group: places.get(group) };
    });
    const counts = {
      rows: matches.length,
      same: matches.filter(({ suggested }) => suggested).length,
      open: matches.filter(({ suggested, logOdds }) => suggested && logOdds < Infinity).length,
      doubtful: matches.filter(isDoubtful).length,
      groups: new Set(matches.map(({ group }) => group).filter(Boolean)).size,
    };
    return { rows, groups, counts };
  }

  suggested(): SuggestedMatch[] {
    const { rows, facts } = this.outcome.model.found.records;
    const termOf = (node: number): string => facts.graph.term(node);
    let last: { group?: number[]; keep?: string } = {};
    return this.matches
      .filter(({ suggested }) => suggested)
      .map(({ a, b, logOdds, group }) => {
        if (group !== last.group) last = { group, keep: group && termOf(this.members(group)[0]) };
        return {
          a: termOf(rows[a].node),
          b: termOf(rows[b].node),
          chance: sigmoid(logOdds),
          keep: last.keep,
        };
      });
  }

  /** Those nearest the cut. An answer also bears on all pairs that agree in the same way, so one of each way comes first. */
  mostTeaching(limit: number): MatchRow[] {
    const distance = ({ logOdds }: Match): number => Math.abs(logOdds - logit(CUT));
    const [asked, ways] = [new Set<number>(), new Set<string>()];
    const [first, later]: Match[][] = [[], []];
    for (const match of this.matches.filter(isDoubtful).sort((x, y) => distance(x) - distance(y))) {
      if (first.length === limit) break;
      if (asked.has(match.a) || asked.has(match.b)) continue;
      const way = this.outcome.compare(match.a, match.b).ones.join();
      (ways.has(way) ? later : first).push(match);
      ways.add(way);
      asked.add(match.a).add(match.b);
    }
    return [...first, ...later].slice(0, limit).map((match) => this.row(match));
  }

  private row(match: Match): MatchRow {
    const { rows } = this.outcome.model.found.records;
    const [a, b] = [match.a, match.b].map((record) => this.names.entity(rows[record].node));
    return { a, b, chance: sigmoid(match.logOdds), suggested: match.suggested, doubtful: isDoubtful(match) };
  }

  /** A group's nodes, with the one that says most first. */
  private members(records: number[]): number[] {
    const { rows, facts } = this.outcome.model.found.records;
    const nodes = records.map((record) => rows[record].node);
    const { graph, deprecated } = facts;
    return nodes.sort(
      (x, y) => deprecated[x] - deprecated[y] || graph.linkCount(y) - graph.linkCount(x) || x - y,
    );
  }
}
