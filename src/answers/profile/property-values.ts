import { languageRank } from '../../catalog/languages.ts';
import type { Names } from '../../catalog/names.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Value } from '../../facts/values/values.ts';
import { parseLiteral } from '../../graph/term.ts';
import type { Origin, RouteLink } from '../../measure/profile/explain/origins.ts';
import type { Extractor } from '../../measure/profile/extract/extractor.ts';
import type { Field, Link } from '../../measure/profile/extract/fields.ts';
import { NO_PATH } from '../../measure/profile/extract/paths.ts';
import { RouteWords } from './route-words.ts';
import { valueText } from './value-words.ts';

/** One value of one entity. */
export interface Stated {
  entity: number;
  link: Link;
  value: Value | undefined;
  /** For a time span, the literal of its last day. `link` leads to that of its first. */
  until?: number;
}

/** The values that each of the two entities has by one path. */
export interface PathValues {
  path: string;
  property?: NodeRef;
  isIncoming: boolean;
  /** All its links are stated the other way round too, and so stand in another row. */
  isEcho: boolean;
  a: Stated[];
  b: Stated[];
}

export const routeTo = (link?: Link): RouteLink[] => (link ? [...routeTo(link.before), link] : []);
const firstNode = ({ before, node }: Link): number => (before ? firstNode(before) : node);

/** A value as the data writes it. A time span goes by its own label, such as "1889", if it has one. */
export function statedText(names: Names, { entity, link, value, until }: Stated): string {
  const text = valueText(names, { entity, route: [link], value });
  if (until === undefined) return text;
  return names.text(link.before!.node) ?? `${text} – ${names.node(until).label}`;
}

/** A text's language tag, if it has one, and how well that suits the reader: the lower the better. */
export function languageOf(
  { facts: { graph }, languages }: Names,
  { link }: Stated,
): { language?: string; rank: number } {
  const language = graph.isLiteral(link.node) ? parseLiteral(graph.term(link.node)).language : undefined;
  return { language, rank: language ? languageRank(language, languages) : Infinity };
}

/** The fields of two entities, grouped by the words for their paths. A side may be several entities: A with its examples. */
export class PropertyValues {
  readonly paths = new Map<string, PathValues>();
  /** By the key of a path, which is one for properties of one name, and for `broader` and its inverse. */
  private readonly byKey = new Map<number, PathValues>();

  constructor(
    private readonly extractor: Extractor,
    private readonly names: Names,
    sides: Record<'a' | 'b', number[]>,
  ) {
    const linked = new Map<number, Set<number>>();
    // One direction at a time, since the measure's own reading drops a link that is stated both ways.
    for (const direction of ['out', 'in'] as const)
      for (const side of ['a', 'b'] as const)
        for (const entity of sides[side]) {
          const fields = extractor.fields.read(entity, [direction], Infinity, true);
          if (direction === 'out') linked.set(entity, new Set(fields.map(({ link }) => firstNode(link))));
          for (const field of fields) {
            const values = this.group(field.path, field.link);
            values.isEcho &&= direction === 'in' && linked.get(entity)!.has(firstNode(field.link));
            add(values[side], entity, field);
          }
        }
  }

  /** The path of the entity's own fact from which a feature follows. Undefined if no triple gives the feature. */
  pathOf({ route, toNeighbour }: Origin): PathValues | undefined {
    const derived = route.findIndex(({ how }) => how !== undefined);
    const fact = route.slice(0, toNeighbour || (derived < 0 ? route.length : derived));
    const { fields, paths } = this.extractor;
    const path = fact.reduce((before, step) => fields.step(before, step.property, step.direction), NO_PATH);
    return this.byKey.get(paths.keyOf(path));
  }

  /** By `Paths.keyOf`. */
  withKey(key: number): PathValues | undefined {
    return this.byKey.get(key);
  }

  /** Whether a side has a longer path that begins with this one. */
  goesOn(path: string, side: 'a' | 'b'): boolean {
    return [...this.paths.values()].some(
      (each) => each[side].length > 0 && each.path.startsWith(`${path} › `),
    );
  }

  private group(path: number, link: Link): PathValues {
    const key = this.extractor.paths.keyOf(path);
    if (!this.byKey.has(key)) {
      const route = routeTo(link);
      const routes = new RouteWords(this.names);
      const { label } = this.names.property(link.property);
      // Read backwards, Freebase's "nominees: award" and "nominees: work" would both be "nominees", and so one row.
      const isCompound = !link.before && link.direction === 'in' && label.includes(': ');
      const words = isCompound ? `← ${label}` : routes.route(route);
      const values = this.paths.get(words) ?? {
        path: words,
        property: routes.property(route),
        isIncoming: false,
        isEcho: true,
        a: [],
        b: [],
      };
      this.paths.set(words, values);
      this.byKey.set(key, values);
    }
    const values = this.byKey.get(key)!;
    values.isIncoming ||= this.extractor.paths.isIncoming(path);
    return values;
  }
}

/** Two dates that one connector gives under the same words, by two properties, are the ends of a time span. */
function add(values: Stated[], entity: number, { link, value }: Field): void {
  const last = values.at(-1);
  const isSpan =
    link.before && last?.link.before?.node === link.before.node && last.link.property !== link.property;
  if (!isSpan || value?.is !== 'date' || last.value?.is !== 'date')
    return void values.push({ entity, link, value });
  if (value.end > last.value.end) last.until = link.node;
  if (value.start < last.value.start) [last.until, last.link] = [last.until ?? last.link.node, link];
  const [start, end] = [Math.min(value.start, last.value.start), Math.max(value.end, last.value.end)];
  last.value = { ...last.value, start, end };
}
