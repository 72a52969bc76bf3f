import type { Facts } from '../../../facts/facts.ts';
import { Hierarchy, MOST_STEPS, type Reach } from '../../../facts/hierarchy.ts';
import { follow } from '../../../graph/links.ts';
import { SKOS } from '../../../graph/namespaces.ts';
import { WEIGHTS } from '../weights.ts';
import { FEATURE, type Dictionary } from './dictionary.ts';
import type { Field } from './fields.ts';
import type { Ignored } from './ignored.ts';
import type { Paths } from './paths.ts';
import type { Sink, FeatureSource } from './sink.ts';
import type { TextFeatures } from './text-features.ts';

/** The entity whose features are being extracted. */
export interface Subject {
  entity: number;
  /** Set where it is extracted as a neighbour: the kind of the entities that link to it. */
  neighbourOf?: number;
  /** The names of its concepts stand in for a description that it lacks. */
  needsTopics: boolean;
  sink: Sink;
}

/** Turns linked entities and classes into features, with what lies above them. */
export class LinkFeatures {
  readonly hierarchy: Hierarchy;
  readonly fading = Float64Array.from({ length: MOST_STEPS + 1 }, (_, steps) => WEIGHTS.up ** steps);
  /** These say only that two things go together, and so what lies above the one is no fact about the other. */
  private readonly associations: number[];

  constructor(
    private readonly facts: Facts,
    private readonly dictionary: Dictionary,
    private readonly paths: Paths,
    private readonly ignored: Ignored,
    private readonly texts: TextFeatures,
  ) {
    this.hierarchy = new Hierarchy(facts, ignored.uses);
    this.associations = facts.graph.findAll([`${SKOS}related`, `${SKOS}relatedMatch`]);
  }

  addClass(field: Field, weight: number, { entity, neighbourOf, sink }: Subject): void {
    const { node } = field.link;
    sink.feature(this.facts.sameName[node], weight * WEIGHTS.class, field);
    // That a neighbour is a person says nothing; that it is an actor may.
    if (neighbourOf !== undefined) return;
    for (const link of this.hierarchy.above(node)) {
      if (link.node === entity || this.ignored.nodes.has(link.node)) continue;
      sink.feature(link.node, weight * this.fading[link.steps], {
        path: field.path,
        link,
        from: field,
        how: 'above',
      });
    }
  }

  addLink(field: Field, weight: number, subject: Subject): void {
    const { graph, kinds } = this.facts;
    const { node, direction, property } = field.link;
    // A class is like another with the same members, but not like its members.
    if (field.use === 'type') return subject.sink.feature(this.linkTo(node, field), weight, field);
    const leadsUp =
      (field.use === 'narrower') === (direction === 'in') && !this.associations.includes(property);
    const above = leadsUp ? this.hierarchy.above(node) : [];
    const isPeer = kinds[node] === kinds[subject.entity];
    const hasTopics = above.length > 0 && !isPeer && subject.needsTopics && this.facts.hasLabel(node);
    // With all that comes with it, a concept weighs no more than a few plain links.
    let mass = hasTopics ? 1 + WEIGHTS.topic ** 2 : 1;
    for (let i = 0; i < above.length; i++) mass += this.fading[above[i].steps] * this.fading[above[i].steps];
    const scaled = mass > WEIGHTS.concept ? weight * Math.sqrt(WEIGHTS.concept / mass) : weight;
    const link = this.addNode(node, scaled, field, subject, isPeer ? WEIGHTS.peerByPath : WEIGHTS.byPath);
    if (above.length > 0) this.addAbove(above, scaled, field, subject);
    if (hasTopics) this.addTopics(node, scaled, field, subject.sink);
    // A concept is known by what lies above it. A peer's facts would only make the two alike for being linked.
    if (above.length > 0 || isPeer || !subject.sink.neighbour) return;
    // Of very many neighbours, an even sample stands for all. It goes by id, which the order of the triples does not move.
    const stride = graph.isBlank(node) ? 1 : Math.ceil(field.siblings / WEIGHTS.mostNeighbours);
    if (stride === 1 || (Math.imul(node, 0x9e3779b1) >>> 8) % stride === 0)
      subject.sink.neighbour(link, weight * Math.sqrt(stride), field);
  }

  /**
   * `byPath` is the share of the squared weight that needs the same path. A neighbour's links go by their nodes alone.
   * Returns the feature of the link.
   */
  addNode(
    node: number,
    weight: number,
    source: FeatureSource,
    { neighbourOf, sink }: Subject,
    byPath: number,
  ): number {
    if (neighbourOf !== undefined) {
      sink.feature(node, weight, source);
      return node;
    }
    const link = this.linkTo(node, source);
    sink.feature(link, weight * Math.sqrt(byPath), source);
    sink.feature(node, weight * Math.sqrt(1 - byPath), source);
    return link;
  }

  /** What lies above a value counts only under the same path: a part of Europe is not like what borders one. */
  addAbove(
    above: Reach[],
    weight: number,
    from: FeatureSource,
    { entity, neighbourOf, sink }: Subject,
  ): void {
    for (const link of above) {
      if (link.node === entity || this.ignored.nodes.has(link.node)) continue;
      const feature = neighbourOf === undefined ? this.linkTo(link.node, from) : link.node;
      sink.feature(feature, weight * this.fading[link.steps], { path: from.path, link, from, how: 'above' });
    }
  }

  private linkTo(node: number, { path }: FeatureSource): number {
    return this.dictionary.number(FEATURE.link, this.paths.keyOf(path) >>> 4, node);
  }

  private addTopics(concept: number, weight: number, from: FeatureSource, sink: Sink): void {
    const { graph, labels, values } = this.facts;
    for (const property of labels) {
      for (const node of follow(graph.out, concept, property)) {
        if (!graph.isLiteral(node) || (values.languages.isForeign(node) && values.languages.hasMain(concept)))
          continue;
        this.texts.addTopics(
          weight,
          { path: from.path, link: { property, direction: 'out', node }, from, how: 'label' },
          sink,
        );
      }
    }
  }
}
