import type { Names } from '../../catalog/names.ts';
import { tagWords } from '../../catalog/path-words.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Term } from '../../graph/term.ts';
import {
  ownParts,
  sharedParts,
  type OwnPart,
  type SharedPart,
} from '../../measure/profile/explain/explanation.ts';
import { Origins, type Origin } from '../../measure/profile/explain/origins.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { NO_EXAMPLES, scoreFor, queryOf, type Examples } from '../../measure/profile/query.ts';
import { PROFILE_RADIUS } from '../../measure/settings.ts';
import type { Comparison, FeatureList, FeatureRow, Hop, Reason, Share, Side } from '../answers.ts';
import type { Explainer } from '../explainer.ts';
import { writeSubgraphs, type SubgraphTriple } from '../present-subgraphs.ts';
import { FIRST_TABLE, type TableSize } from '../property-table.ts';
import { PartWords } from './part-words.ts';
import { SideBySide } from './side-by-side.ts';
import { valueText } from './value-words.ts';

/** A reason must add this much of what the strongest adds, or it would only be noise beside it. */
const LEAST_REASON = 0.05;
/** How far a loose range is moved down among the reasons, and a name or a text among an entity's own facts. */
const DEMOTED = 0.2;
/** How far a neighbour's fact is moved down, and one that the two have by different paths. */
const INDIRECT = 0.4;
const NAMED_BEHIND = 5;

/** A link that the graph does not state, such as that from a text to one of its words. */
const derivedProperty = (label: string): NodeRef => ({
  term: `urn:akin:${label}`,
  label,
  shape: 'entity',
  derived: true,
});
const derived = (label: string, node: NodeRef): Hop => ({
  property: derivedProperty(label),
  direction: 'out',
  node,
});

const keyOf = ({ subject, property, object }: Omit<SubgraphTriple, 'inA' | 'inB'>): string =>
  `${subject} ${property} ${object}`;

/** Explains the automatic measure. The kinds of the entities must have been prepared. */
export class ProfileExplainer implements Explainer {
  readonly measure = 'profile';
  readonly k = PROFILE_RADIUS;
  readonly names: Names;
  private readonly profiles: Profiles;
  private readonly words: PartWords;
  private readonly examples: Examples;
  private last?: { a: number; origins: Origins };

  /** The examples go with whichever entity is given as `a`. */
  constructor(profiles: Profiles, names: Names, examples: Examples = NO_EXAMPLES) {
    this.examples = examples;
    this.profiles = profiles;
    this.names = names;
    this.words = new PartWords(names);
  }

  reasons(a: number, b: number, count: number): { reasons: Reason[]; shares: Share[] } {
    const { profiles } = this;
    const first = this.origins(a);
    const parts = sharedParts(profiles, first, new Origins(profiles, queryOf(profiles, b), first));
    const reasons = new Map<string, Reason & { strength: number }>();
    for (const part of parts.slice(0, 2 * count)) {
      const worded = this.words.part(part);
      const link = part.is === 'node' && (part.a.route.length === 0) !== (part.b.route.length === 0);
      const { via, node, ignorable } = link ? this.linkBetween(part) : worded;
      // The two ends of a time span, or a link and its inverse, say one thing.
      const key = link ? 'link' : `${via} ${node.label}`;
      const reason = reasons.get(key) ?? {
        via,
        node,
        property: this.propertyOf(part),
        ignorable,
        contribution: 0,
        strength: 0,
      };
      reason.contribution += part.contribution;
      reason.strength +=
        part.contribution *
        (worded.isSlight ? DEMOTED : 1) *
        (link || via.includes('↔') || part.a.toNeighbour > 0 || part.is === 'count' ? INDIRECT : 1);
      if (part.is !== 'letters' || reasons.size === 0) reasons.set(key, reason);
    }
    const strongest = [...reasons.values()]
      .sort((x, y) => y.strength - x.strength)
      .filter(({ strength }, _, [first]) => strength >= LEAST_REASON * first.strength)
      .slice(0, count)
      .map(({ via, node, property, ignorable, contribution }) => ({
        via,
        node,
        property,
        ignorable,
        contribution,
      }));
    return { reasons: strongest, shares: this.shares(parts) };
  }

  compare(a: number, b: number, rows: Record<Side, number>, table?: Partial<TableSize>): Comparison {
    const { profiles, names } = this;
    const { graph } = profiles.facts;
    const parts = this.parts(a, b);
    const score = scoreFor(profiles, this.origins(a).query, b);
    let id = 0;
    const list = <Part>(
      all: Part[],
      count: number,
      weightOf: (part: Part) => number,
      rowOf: (part: Part) => Omit<FeatureRow, 'id'>,
      isShared: boolean,
    ): FeatureList => {
      const weight = all.slice(count).reduce((sum, part) => sum + weightOf(part), 0);
      return {
        rows: all.slice(0, count).map((part) => ({ id: id++, ...rowOf(part) })),
        rest: { count: Math.max(0, all.length - count), weight, contribution: isShared ? weight : 0 },
      };
    };
    const own = (side: 'a' | 'b'): FeatureList =>
      list(
        parts[side],
        rows[side],
        ({ weight }) => weight,
        (part) => this.ownRow(part, side, side === 'a' ? a : b),
        false,
      );
    const shared = list(
      parts.shared,
      rows.shared,
      ({ contribution }) => contribution,
      (part) => this.sharedRow(part, a, b),
      true,
    );
    const listed = {
      shared: parts.shared.slice(0, rows.shared),
      a: parts.a.slice(0, rows.a),
      b: parts.b.slice(0, rows.b),
    };
    const [rootA, rootB] = [a, b].map((node) => profiles.facts.representative(node));
    const termOf = (node: number): string => graph.term(node === rootA ? a : node === rootB ? b : node);
    const first = names.entity(a);
    const others = this.origins(a).query.entities.length - 1;
    return {
      a: others > 0 ? { ...first, label: `${first.label} and ${others} more` } : first,
      b: names.entity(b),
      measure: this.measure,
      k: this.k,
      score,
      numerator: score,
      denominator: 1,
      features: { shared, a: own('a'), b: own('b') },
      links: this.triples(listed).map((triple) => ({
        ...triple,
        subject: termOf(triple.subject),
        property: names.property(triple.property),
        object: termOf(triple.object),
      })),
      table: new SideBySide(profiles.extractor, names, this.words).table(
        {
          a: this.origins(a).query.entities,
          b: [rootB],
          shared: parts.shared,
          featureOf: (part) => shared.rows[listed.shared.indexOf(part)]?.id,
        },
        { ...FIRST_TABLE, ...table },
      ),
      cut: false,
    };
  }

  subgraphs(a: number, b: number): string {
    const title = 'The facts compared, with restrictions and lists as plain links, of';
    const {
      facts: { graph },
      importance,
    } = this.profiles;
    const { more, less } = this.examples;
    const parts = this.parts(a, b);
    // Two entities hardly ever hold the same triple. What they have in common is where their triples lead.
    const common = this.triples({ ...parts, a: [], b: [] }).map((triple) => ({
      ...triple,
      inA: true,
      inB: true,
    }));
    const keys = new Set(common.map(keyOf));
    const own = this.triples({ ...parts, shared: [] }).filter((triple) => !keys.has(keyOf(triple)));
    return writeSubgraphs(
      graph,
      title,
      a,
      b,
      [...common, ...own],
      [
        ...more.map((node): [string, Term] => ['With A, the example', graph.term(node)]),
        ...less.map((node): [string, Term] => ['Counter-example', graph.term(node)]),
        ...(importance?.given ?? []).map(([iri, factor]): [string, Term] => [`Importance ${factor}`, iri]),
      ],
    );
  }

  /** A with its examples. All rows of a list have the same, so its origins are found once. */
  private origins(a: number): Origins {
    const { profiles, examples } = this;
    if (this.last?.a !== a) this.last = { a, origins: new Origins(profiles, queryOf(profiles, a, examples)) };
    return this.last.origins;
  }

  private propertyOf({ a, b }: SharedPart): NodeRef | undefined {
    return this.words.routes.property(a.route) ?? this.words.routes.property(b.route);
  }

  /** Where the two have a part by different properties, each gets half. */
  private shares(parts: SharedPart[]): Share[] {
    const shares = new Map<string, Share>();
    const matches = parts.flatMap((part) => [part, ...part.behind]).flatMap((part) => part.matches);
    for (const { a, b, contribution } of matches) {
      const stated = [a, b].flatMap(({ route }) => this.words.routes.property(route) ?? []);
      const properties = stated.length > 0 ? stated : [derivedProperty('name')];
      for (const property of properties) {
        const before = shares.get(property.term)?.contribution ?? 0;
        shares.set(property.term, { property, contribution: before + contribution / properties.length });
      }
    }
    return [...shares.values()];
  }

  private parts(a: number, b: number): { shared: SharedPart[]; a: OwnPart[]; b: OwnPart[] } {
    const { profiles, names } = this;
    const { uses, graph, values } = profiles.facts;
    const [first, second] = [this.origins(a), new Origins(profiles, queryOf(profiles, b))];
    const shared = sharedParts(profiles, first, second);
    const own = (side: 'a' | 'b', entity: Origins, other: Origins): OwnPart[] => {
      const inMiddle = new Set(
        shared.flatMap((part) =>
          part.is === 'node' || part.is === 'equal' ? (part[side].route.at(-1)?.node ?? []) : [],
        ),
      );
      const worth = ({ entity: owner, route, weight }: OwnPart): number => {
        const { node } = route.at(-1)!;
        if (!graph.isLiteral(node) || (route.length === 1 && uses.get(route[0].property) === 'fact'))
          return weight;
        // Its name already stands above its side.
        return names.node(node).label === names.node(owner).label ? 0 : weight * DEMOTED;
      };
      return (
        ownParts(
          profiles,
          entity,
          other,
          shared.map((part) => part[side]),
        )
          .filter(({ route }) => !inMiddle.has(route.at(-1)!.node))
          // A translation that the other lacks is no fact of its own.
          .filter(({ route }) => !values.languages.isRedundant(route.at(-1)!.node))
          .sort((x, y) => worth(y) - worth(x))
      );
    };
    return { shared, a: own('a', first, second), b: own('b', second, first) };
  }

  /** The links on the routes to the parts. */
  private triples(parts: ReturnType<ProfileExplainer['parts']>): SubgraphTriple[] {
    const triples = new Map<string, SubgraphTriple>();
    const shared = parts.shared.flatMap((part) => [part, ...part.behind]).flatMap(({ matches }) => matches);
    for (const [side, mark] of [
      ['a', 'inA'],
      ['b', 'inB'],
    ] as const) {
      for (const { entity, route } of [...shared.map((part) => part[side]), ...parts[side]]) {
        route.forEach(({ property, direction, node }, at) => {
          const from = at > 0 ? route[at - 1].node : entity;
          const [subject, object] = direction === 'out' ? [from, node] : [node, from];
          const key = keyOf({ subject, property, object });
          triples.set(key, {
            subject,
            property,
            object,
            inA: false,
            inB: false,
            ...triples.get(key),
            [mark]: true,
          });
        });
      }
    }
    return [...triples.values()];
  }

  private sharedRow(part: SharedPart, a: number, b: number): Omit<FeatureRow, 'id'> {
    const { via, node: plain, derivedBy, ignorable } = this.words.part(part);
    const node = part.is === 'word' ? { ...plain, label: `“${plain.label}”` } : plain;
    const pathOf = (origin: Origin, root: number): FeatureRow['a'] => {
      const isRoot = origin.route.length === 0 && origin.entity === this.profiles.facts.representative(root);
      if (!derivedBy) return this.path(origin, root, isRoot ? [derived('itself', node)] : []);
      // A count comes from all of its links, and so hangs on none.
      if (part.is === 'count') return this.path({ ...origin, route: [] }, root, [derived(derivedBy, node)]);
      // In the picture, "1955 ≈ 1957" says more under "death date" than under "close to".
      const words = origin.route.map((step) => tagWords(this.names, step)).findLast(Boolean);
      return this.path(origin, root, [{ ...derived(derivedBy, node), words }]);
    };
    const [pathA, pathB] = [pathOf(part.a, a), pathOf(part.b, b)];
    // The two may be one text in different languages, or classes of one name, and must meet in one node.
    pathB!.path.at(-1)!.node = node;
    const behind = part.behind.toSorted((x, y) => y.contribution - x.contribution).slice(0, NAMED_BEHIND);
    return {
      node,
      via: part.is === 'word' || part.is === 'spelling' ? this.words.textsOf(part) : via,
      ignorable,
      property: this.propertyOf(part),
      a: pathA,
      b: pathB,
      weight: part.contribution,
      contribution: part.contribution,
      behind:
        part.behind.length > 0
          ? {
              count: part.behind.length,
              labels: behind.map((folded) => this.words.part(folded).node.label),
              rows: behind.map((folded) => this.sharedRow(folded, a, b)),
            }
          : undefined,
    };
  }

  private ownRow(part: OwnPart, side: 'a' | 'b', root: number): Omit<FeatureRow, 'id'> {
    const { route, weight } = part;
    const end = route.at(-1)!.node;
    return {
      node: { ...this.names.node(end), label: valueText(this.names, part) },
      ignorable: this.words.ignorable(end),
      via: this.words.routes.route(route),
      property: this.words.routes.property(route),
      a: null,
      b: null,
      [side]: this.path(part, root, []),
      weight,
      contribution: 0,
    };
  }

  /** A connector is drawn as a blank node is, whether or not it has an IRI. */
  private path(
    { entity, route }: Pick<Origin, 'entity' | 'route'>,
    root: number,
    after: Hop[],
  ): FeatureRow['a'] {
    const { names } = this;
    const hops = route.map(({ property, direction, node }, at): Hop => {
      const passed = at < route.length - 1 && this.profiles.facts.connectors[node];
      return {
        property: names.property(property),
        direction,
        node: { ...names.node(node), ...(passed && { shape: 'blank' }) },
        words: tagWords(names, { property, direction }),
      };
    });
    const distance = Math.max(1, hops.filter(({ node }) => node.shape !== 'blank').length);
    const before =
      entity === this.profiles.facts.representative(root) ? [] : [derived('example', names.node(entity))];
    return { distance, path: [...before, ...hops, ...after] };
  }

  /** Neither has the other by the same path, so what is true of both is that they are linked. */
  private linkBetween({ a, b }: SharedPart): Pick<Reason, 'via' | 'node' | 'ignorable'> {
    const from = a.route.length > 0 ? a : b;
    const label = this.words.routes.directLink(from);
    return {
      via: 'directly linked:',
      node: { ...this.names.property(from.route[0].property), label, shape: 'literal' },
    };
  }
}
