import { Best } from '../../catalog/best.ts';
import type { Names } from '../../catalog/names.ts';
import { YEAR, yearOf } from '../../facts/values/dates.ts';
import { literalTerm } from '../../graph/term.ts';
import type { SharedPart } from '../../measure/profile/explain/explanation.ts';
import type { Origin } from '../../measure/profile/explain/origins.ts';
import type { Extractor } from '../../measure/profile/extract/extractor.ts';
import type { Addend, Cell, PropertyRow, PropertyTable, TableSize, Verdict } from '../property-table.ts';
import { alignRows, type Weighed } from './aligned-rows.ts';
import type { PartWords } from './part-words.ts';
import { languageOf, PropertyValues, statedText, type PathValues } from './property-values.ts';
import { Verdicts, type Fitted, type Judged } from './verdicts.ts';

/** The order of rows that add as much as each other, which is mostly nothing. */
const VERDICT_ORDER: Verdict[] = ['same', 'close', 'overlap', 'different', 'only a', 'only b'];
const FIT_ORDER = ['same', 'close', undefined];
/** In letters. A longer value is no use under a name. */
const LONGEST_APART = 40;

interface Pair {
  /** The entity, then its examples. */
  a: number[];
  b: number[];
  shared: SharedPart[];
  /** The id of the `FeatureRow` that shows a part. */
  featureOf(part: SharedPart): number | undefined;
}

interface Draft extends Judged {
  values: PathValues;
  contribution: number;
  parts: Map<SharedPart, number>;
}

const sum = (numbers: Iterable<number>): number => [...numbers].reduce((total, each) => total + each, 0);

/** Lays two entities' facts side by side, one row for each path, and splits their score among the rows. */
export class SideBySide {
  constructor(
    private readonly extractor: Extractor,
    private readonly names: Names,
    private readonly words: PartWords,
  ) {}

  table(pair: Pair, size: TableSize): PropertyTable {
    const values = new PropertyValues(this.extractor, this.names, pair);
    const split = splitScore(values, pair.shared);
    const verdicts = new Verdicts(this.names);
    const drafts = [...values.paths.values()]
      .filter((each) => !each.isEcho || split.has(each))
      .map((each): Draft => {
        const parts = split.get(each) ?? new Map<SharedPart, number>();
        return { ...verdicts.judge(each), values: each, parts, contribution: sum(parts.values()) };
      });
    const rows = drafts
      .sort(inOrder)
      .slice(0, size.rows)
      .map((draft) => this.row(draft, values, pair, size));
    const unstated = split.get(undefined);
    if (unstated) rows.push(this.iriRow(unstated, values, pair, size));
    const rest = drafts.slice(size.rows);
    return {
      rows: rows.sort((x, y) => y.contribution - x.contribution),
      rest: { count: rest.length, contribution: sum(rest.map(({ contribution }) => contribution)) },
      apart: pair.a.length === 1 ? this.tellApart(pair.a[0], pair.b[0], drafts) : undefined,
    };
  }

  /** The table with weights of evidence in place of a score. Paths that were compared share a row. */
  weighedTable(a: number, b: number, weighed: Weighed[], size: TableSize): PropertyTable {
    const pair: Pair = { a: [a], b: [b], shared: [], featureOf: () => undefined };
    const values = new PropertyValues(this.extractor, this.names, pair);
    const weights = alignRows(values, weighed, this.names);
    const verdicts = new Verdicts(this.names);
    const evidenceOf = (draft: Draft): number => weights.get(draft.values)!.weight;
    const judge = (each: PathValues): Judged => {
      const judged = verdicts.judge(each);
      const { atLeast } = weights.get(each)!;
      return atLeast && judged.verdict === 'different' ? { ...judged, verdict: atLeast } : judged;
    };
    const drafts = [...weights.keys()]
      .filter((each) => each !== undefined)
      .map((each): Draft => ({ ...judge(each), values: each, parts: new Map(), contribution: 0 }))
      .sort((x, y) => Math.abs(evidenceOf(y)) - Math.abs(evidenceOf(x)) || inOrder(x, y));
    const rows = drafts
      .slice(0, size.rows)
      .map((draft) => ({ ...this.row(draft, values, pair, size), evidence: evidenceOf(draft) }));
    const unstated = weights.get(undefined)?.weight;
    if (unstated) rows.unshift({ ...this.iriRow(new Map(), values, pair, size), evidence: unstated });
    const rest = drafts.slice(size.rows);
    return {
      rows,
      rest: { count: rest.length, contribution: 0, evidence: sum(rest.map(evidenceOf)) },
      apart: this.tellApart(a, b, drafts),
    };
  }

  private row(draft: Draft, values: PropertyValues, pair: Pair, size: TableSize): PropertyRow {
    const { verdict, same, close, contribution } = draft;
    const { path, property, isIncoming } = draft.values;
    const cell = (side: 'a' | 'b'): Cell =>
      draft[side].length === 0 && values.goesOn(path, side)
        ? { values: [], total: 0, isInParts: true }
        : this.cell(draft[side], size);
    const [yearA, yearB] = [draft.a, draft.b].map(soleYear);
    return {
      path,
      property,
      a: cell('a'),
      b: cell('b'),
      verdict,
      same,
      close,
      yearsApart:
        yearA === undefined || yearB === undefined ? undefined : Math.round(Math.abs(yearA - yearB)),
      isIncoming,
      contribution,
      addends: this.addends(draft.parts, values, pair, size),
      moreAddends: Math.max(0, draft.parts.size - size.values),
    };
  }

  /** No triple gives a name that is read from an IRI, nor what an entity shares with itself alone. */
  private iriRow(parts: Draft['parts'], values: PropertyValues, pair: Pair, size: TableSize): PropertyRow {
    const isSame = pair.a.includes(pair.b[0]);
    const cell = (entities: number[]): Cell => ({
      total: entities.length,
      values: entities.map((entity) => {
        const text = this.names.facts.graph.term(entity);
        const fit = isSame && entity === pair.b[0] ? 'same' : undefined;
        return { node: { term: literalTerm({ text }), label: text, shape: 'literal' }, fit, ignorable: [] };
      }),
    });
    return {
      path: '(IRI)',
      a: cell(pair.a),
      b: cell(pair.b),
      verdict: !isSame ? 'different' : pair.a.length > 1 ? 'overlap' : 'same',
      same: Number(isSame),
      close: 0,
      isIncoming: false,
      contribution: sum(parts.values()),
      addends: this.addends(parts, values, pair, size),
      moreAddends: Math.max(0, parts.size - size.values),
    };
  }

  private cell(fitted: Fitted[], size: TableSize): Cell {
    const { names } = this;
    const languages = fitted.map(({ stated }) => languageOf(names, stated));
    const best = languages.reduce((least, { rank }) => Math.min(least, rank), Infinity);
    // A hub has too many values to sort.
    const first = new Best(size.values);
    fitted.forEach(({ fit, order }, at) => {
      const isTranslation = languages[at].language !== undefined && languages[at].rank > best;
      const group = Number(isTranslation) * FIT_ORDER.length + FIT_ORDER.indexOf(fit);
      first.offer(at, -(group * names.facts.graph.nodeCount + order));
    });
    const values = first
      .items()
      .map((at) => ({
        ...fitted[at],
        translation: languages[at].rank > best ? languages[at].language : undefined,
      }))
      .map(({ stated, fit, translation }) => ({
        node: { ...names.node(stated.link.node), label: statedText(names, stated) },
        fit,
        translation,
        ignored: this.extractor.fields.isSkipped(stated.link.node) || undefined,
        ignorable: [stated.link.node, stated.until ?? []]
          .flat()
          .flatMap((node) => this.words.ignorable(node)),
      }));
    return { values, total: fitted.length };
  }

  private addends(parts: Draft['parts'], values: PropertyValues, pair: Pair, size: TableSize): Addend[] {
    const isOwn = ({ route, toNeighbour }: Origin): boolean =>
      toNeighbour === 0 && route.length > 0 && !route.at(-1)!.how;
    return [...parts]
      .sort((x, y) => y[1] - x[1])
      .slice(0, size.values)
      .map(([part, contribution]) => {
        const { via, node, ignorable, isSlight } = this.words.part(part);
        const isWord = part.is === 'word' || part.is === 'spelling';
        const isInCells =
          part.is !== 'count' &&
          isOwn(part.a) &&
          isOwn(part.b) &&
          values.pathOf(part.a) === values.pathOf(part.b);
        return {
          via: isInCells ? '' : isWord ? this.words.textsOf(part) : via,
          label: isWord ? `“${node.label}”` : node.label,
          contribution,
          behind: part.behind.length,
          isIndirect: isWord || !isInCells,
          isLoose: part.is === 'letters' || (part.is === 'close' && isSlight === true),
          feature: pair.featureOf(part),
          ignorable,
        };
      });
  }

  /** Namesakes go by their kinds, or else by a short fact in which they differ, a date first, or else by their IRIs. */
  private tellApart(a: number, b: number, drafts: Draft[]): PropertyTable['apart'] {
    const { names } = this;
    const [first, second] = [names.entity(a), names.entity(b)];
    if (a === b || first.label.toLowerCase() !== second.label.toLowerCase()) return undefined;
    const facts = drafts
      .filter((row) => row.a.length === 1 && row.b.length === 1 && row.verdict !== 'same')
      .map((row) => ({
        isDate: soleYear(row.a) !== undefined,
        path: row.values.path,
        texts: [row.a, row.b].map(([{ stated }]) => statedText(names, stated)),
      }))
      .filter(({ texts }) => texts.every(({ length }) => length <= LONGEST_APART))
      .sort((x, y) => Number(y.isDate) - Number(x.isDate))
      .map(({ path, texts }) => texts.map((text) => `${path} ${text}`));
    const ways = [
      [first.kind, second.kind],
      ...facts,
      [names.shortName(first.term), names.shortName(second.term)],
    ];
    const [ofA, ofB] = ways.find(([x, y]) => x && y && x.toLowerCase() !== y.toLowerCase()) ?? [
      first.term,
      second.term,
    ];
    return { a: ofA, b: ofB };
  }
}

/** What each part adds through each path. Where the two have a feature by different paths, each path gets half. */
function splitScore(
  values: PropertyValues,
  shared: SharedPart[],
): Map<PathValues | undefined, Draft['parts']> {
  const split = new Map<PathValues | undefined, Draft['parts']>();
  for (const part of shared)
    for (const { a, b, contribution } of [part, ...part.behind].flatMap(({ matches }) => matches)) {
      const stated = [a, b].flatMap((origin) => values.pathOf(origin) ?? []);
      const paths = stated.length > 0 ? stated : [undefined];
      for (const path of paths) {
        const parts = split.get(path) ?? split.set(path, new Map()).get(path)!;
        parts.set(part, (parts.get(part) ?? 0) + contribution / paths.length);
      }
    }
  return split;
}

const inOrder = (x: Draft, y: Draft): number =>
  y.contribution - x.contribution ||
  VERDICT_ORDER.indexOf(x.verdict) - VERDICT_ORDER.indexOf(y.verdict) ||
  (x.values.path < y.values.path ? -1 : 1);

/** For a cell that holds one date within one year: its middle, in years. */
function soleYear(cell: Fitted[]): number | undefined {
  const value = cell.length === 1 ? cell[0].stated.value : undefined;
  if (value?.is !== 'date' || yearOf(value.start) !== yearOf(value.end - 1)) return undefined;
  return (value.start + value.end) / 2 / YEAR;
}
