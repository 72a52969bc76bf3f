import { FactWalk, type Leg } from '../../facts/fact-walk.ts';
import type { Facts } from '../../facts/facts.ts';
import { Hierarchy, type Reach } from '../../facts/hierarchy.ts';
import { arePeople } from '../../facts/kinds.ts';
import { findLanguages, MAIN, OTHER } from '../../facts/main-language.ts';
import { findNamesakes, type Use } from '../../facts/uses.ts';
import { follow } from '../../graph/links.ts';
import { PairTable } from '../../graph/pair-table.ts';
import { Features, SORT } from './features.ts';
import { LiteralFeatures, type Context, type Emit } from './literal-features.ts';
import { WEIGHTS } from './weights.ts';

/** One link of the way to a feature. `how` is set where the link is not one of the entity's stated facts. */
export interface Way extends Omit<Leg, 'values'> {
  how?: 'above' | 'inherited' | 'label';
}

/** What a description goes to. */
export interface Listener {
  feature: Emit;
  /** A linked entity whose own facts may stand in for it. */
  neighbour?(node: number, weight: number): void;
}

const NO_PATH = -1;

/** Turns the facts of one entity into weighted features. Rarity and the neighbours' facts come later. */
export class Describer {
  readonly facts: Facts;
  readonly features: Features;
  readonly literals: LiteralFeatures;
  readonly namesakes: Uint32Array;
  private readonly walk: FactWalk;
  private readonly hierarchy: Hierarchy;
  private readonly languages: Uint8Array;
  private spoken?: { subject: number; hasMain: boolean };
  private readonly paths = new PairTable();
  private readonly people = new Map<number, boolean>();
  private readonly context: Context = {
    use: 'fact',
    path: NO_PATH,
    property: 0,
    ofPerson: false,
    far: false,
  };
  private listener: Listener = { feature() {} };
  private root = 0;
  /** Where the feature in hand comes from: so many legs of the walk, then any of the three that follow. */
  private legCount = 0;
  private inherited?: Reach;
  private above?: Reach;
  private label?: Way;
  private namePart?: Way;

  constructor(facts: Facts, uses: ReadonlyMap<number, Use>) {
    const { graph } = facts;
    this.facts = facts;
    this.features = new Features(graph.nodeCount);
    this.namesakes = findNamesakes(graph);
    this.literals = new LiteralFeatures(graph, this.namesakes, this.features, this.emit);
    this.walk = new FactWalk(facts, uses);
    this.hierarchy = new Hierarchy(facts, uses);
    this.languages = findLanguages(graph);
  }

  /** From `far`, as a neighbour, an entity is only what it says of itself: what mentions it would be others' facts. */
  describe(entity: number, far: boolean, listener: Listener): void {
    const { facts, context, people } = this;
    const kind = facts.kinds[entity];
    if (!people.has(kind)) people.set(kind, arePeople(facts, kind));
    context.ofPerson = people.get(kind)!;
    context.far = far;
    this.listener = listener;
    this.root = entity;
    this.legCount = 0;
    // It is its own feature, so that a direct link to it counts.
    if (!far) this.emit(entity, 1);
    this.walk.each(entity, far ? ['out'] : ['out', 'in'], this.addFact);
    this.legCount = 0;
    this.label = this.namePart;
    this.literals.endName(far ? WEIGHTS.farLiteral : 1);
    this.label = this.namePart = undefined;
  }

  /** The way to the feature that the listener is being given. */
  way(): Way[] {
    const unwind = (reach: Reach | undefined, how: Way['how']): Way[] =>
      reach
        ? [
            ...unwind(reach.before, 'above'),
            { property: reach.property, direction: reach.direction, node: reach.node, how },
          ]
        : [];
    return [
      ...this.walk.legs
        .slice(0, this.legCount)
        .map(({ property, direction, node }) => ({ property, direction, node })),
      ...unwind(this.inherited, 'inherited'),
      ...unwind(this.above, 'above'),
      ...(this.label ? [this.label] : []),
    ];
  }

  isDate(property: number): boolean {
    const shape = this.literals.shapes.get(this.namesakes[property]);
    return shape?.is === 'quantity' && shape.isYear;
  }

  private readonly emit: Emit = (feature, weight) => {
    if (weight > 0) this.listener.feature(feature, weight);
  };

  private readonly addFact = (legCount: number, use: Use): void => {
    const { graph, vagueClasses, kinds } = this.facts;
    const { legs } = this.walk;
    let [path, values] = [NO_PATH, 1];
    for (let i = 0; i < legCount; i++) {
      path = this.paths.number(
        path,
        2 * this.namesakes[legs[i].property] + Number(legs[i].direction === 'in'),
      );
      values *= legs[i].values;
    }
    const { node, direction } = legs[legCount - 1];
    this.legCount = legCount;
    if (graph.isLiteral(node)) return this.addLiteral(path, use, values);
    // A country that lists its towns is one fact about its people, not hundreds.
    if (this.context.far && values > WEIGHTS.mostValues) return;
    const weight = weightAmong(values);
    const isOut = direction === 'out';
    if (isOut && (use === 'type' || use === 'broader')) {
      if (vagueClasses[node]) return;
      for (const reach of this.hierarchy.inherited(node)) this.addInherited(reach, weight);
    }
    if (isOut && use === 'type') {
      this.emit(node, weight);
      // That a neighbour is a person says nothing; that it is an actor may.
      if (!this.context.far) this.addAbove(node, weight);
      return;
    }
    const leadsUp = use === 'narrower' ? !isOut : isOut;
    // A concept is known by what lies above it. A peer's facts would only make the two alike for being linked.
    const isPeer = kinds[node] === kinds[this.root];
    const isConcept = this.addLink(node, path, weight, leadsUp);
    if (isConcept && !isPeer && !this.context.far) this.addTopics(node, weight);
    if (!isConcept && !isPeer) this.listener.neighbour?.(node, weight);
  };

  /** Returns whether anything was added from above the node. */
  private addLink(node: number, path: number, weight: number, climbs: boolean): boolean {
    const role = this.context.far ? 0 : WEIGHTS.role;
    this.emit(node, weight * Math.sqrt(1 - role));
    if (role > 0) this.emit(this.features.number(SORT.role, path, node), weight * Math.sqrt(role));
    return climbs && this.addAbove(node, weight);
  }

  private addTopics(node: number, weight: number): void {
    const { graph, labels } = this.facts;
    for (const property of labels) {
      for (const label of follow(graph.out, node, property)) {
        if (!graph.isLiteral(label) || this.isTranslation(node, label)) continue;
        this.label = { property, direction: 'out', node: label, how: 'label' };
        this.literals.addTopics(label, weight);
      }
    }
    this.label = undefined;
  }

  private addAbove(node: number, weight: number): boolean {
    const above = this.hierarchy.above(node);
    for (const reach of above) {
      this.above = reach;
      if (reach.node !== this.root) this.emit(reach.node, weight * WEIGHTS.up ** reach.steps);
    }
    this.above = undefined;
    return above.length > 0;
  }

  /** What a class is restricted to counts as if its member or subclass stated it. */
  private addInherited(reach: Reach, weight: number): void {
    const property = this.namesakes[reach.property];
    const path = this.paths.number(NO_PATH, 2 * property);
    const faded = weight * WEIGHTS.up ** reach.steps;
    this.inherited = reach;
    if (!this.facts.graph.isLiteral(reach.node)) this.addLink(reach.node, path, faded, true);
    else this.literals.add(reach.node, faded, { ...this.context, use: 'fact', path, property });
    this.inherited = undefined;
  }

  private addLiteral(path: number, stated: Use, values: number): void {
    const { context, languages, legCount } = this;
    const { legs } = this.walk;
    const { node, property, values: siblings } = legs[legCount - 1];
    const subject = legCount > 1 ? legs[legCount - 2].node : this.root;
    if (this.isTranslation(subject, node)) return;
    if (languages[node] === MAIN && siblings > 1 && siblings < MOST_TRANSLATIONS) {
      const read = follow(this.facts.graph.out, subject, property).filter(
        (text) => languages[text] !== OTHER,
      );
      values *= read.length / siblings;
    }
    // A connector's label, such as "1889" on a time span, is a value and not the entity's name.
    const isValue = legCount > 1 && (stated === 'name' || stated === 'name part' || stated === 'description');
    // The label of a time span only repeats its dates.
    if (
      isValue &&
      /^\W?\w*\W*\d{3}/.test(this.facts.graph.term(node)) &&
      this.datesOf(subject) > Number(this.isDate(property))
    )
      return;
    context.use = isValue ? 'fact' : stated;
    context.path = path;
    context.property = this.namesakes[property];
    if (context.use === 'name part') this.namePart = { property, direction: 'out', node };
    // A thing with many names is still one thing, and a time span with two ends is one date.
    const dates = legCount > 1 && this.isDate(property) ? this.datesOf(subject) : 1;
    const weight = context.use === 'name' ? values ** -0.3 : weightAmong(values) / Math.sqrt(dates);
    this.literals.add(node, weight * (context.far ? WEIGHTS.farLiteral : 1), context);
  }

  /** Of a thing described in twenty languages, only the main one is read. */
  private isTranslation(subject: number, literal: number): boolean {
    if (this.languages[literal] !== OTHER) return false;
    if (this.spoken?.subject !== subject) {
      const { offsets, nodes } = this.facts.graph.out;
      const hasMain = nodes
        .subarray(offsets[subject], offsets[subject + 1])
        .some((node) => this.languages[node] === MAIN);
      this.spoken = { subject, hasMain };
    }
    return this.spoken.hasMain;
  }

  private datesOf(subject: number): number {
    const { offsets, properties } = this.facts.graph.out;
    let dates = 0;
    for (let i = offsets[subject]; i < offsets[subject + 1]; i++) if (this.isDate(properties[i])) dates++;
    return dates;
  }
}

/** More values than this are no translations of one text, and counting them for each would take too long. */
const MOST_TRANSLATIONS = 1000;

const weightAmong = (values: number): number =>
  values > WEIGHTS.mostValues ? Math.sqrt(WEIGHTS.mostValues / values) : 1;
