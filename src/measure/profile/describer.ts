import { FactWalk, type Leg } from '../../facts/fact-walk.ts';
import type { Facts } from '../../facts/facts.ts';
import { Hierarchy, MOST_STEPS, type Reach } from '../../facts/hierarchy.ts';
import { arePeople } from '../../facts/kinds.ts';
import { MainLanguage } from '../../facts/main-language.ts';
import { findNamesakes, type Use } from '../../facts/uses.ts';
import { follow } from '../../graph/links.ts';
import { Description } from './description.ts';
import { Features, SORT } from './features.ts';
import { LiteralFeatures, type Context, type Emit } from './literal-features.ts';
import { NO_PATH, Paths } from './paths.ts';
import { WEIGHTS } from './weights.ts';

/** One link of the way to a feature. `how` is set where the link is not one of the entity's stated facts. */
export interface Way extends Omit<Leg, 'values'> {
  how?: 'above' | 'inherited' | 'label';
}

/** Who is told about an entity while it is described. */
export interface Listener {
  /** Takes each feature in place of the describer's `description`. */
  feature?(feature: number, weight: number, path: number): void;
  /** A linked entity whose own facts may stand in for it. */
  neighbour?(node: number, path: number, weight: number): void;
}

/** How many links by one path make a habit, a stronger one and the strongest. */
const HABITS = [3, 9, 27];

/** Turns the facts of one entity into weighted features. Rarity and the neighbours' facts come later. */
export class Describer {
  readonly facts: Facts;
  readonly features: Features;
  readonly literals: LiteralFeatures;
  readonly namesakes: Uint32Array;
  readonly paths = new Paths();
  /** Where `describe` adds up. Whoever reads it clears it. */
  readonly description = new Description(this.paths);
  private readonly descriptions: number[];
  /** Under a census, the node of each feature that is a node by its path. */
  readonly roleNodes = new Map<number, number>();
  private readonly walk: FactWalk;
  private readonly hierarchy: Hierarchy;
  private readonly language: MainLanguage;
  private readonly people = new Map<number, boolean>();
  private readonly context: Context = {
    use: 'fact',
    path: NO_PATH,
    property: 0,
    ofPerson: false,
    far: false,
  };
  private onFeature: Listener['feature'];
  private onNeighbour: Listener['neighbour'];
  private readonly fading = Float64Array.from({ length: MOST_STEPS + 1 }, (_, steps) => WEIGHTS.up ** steps);
  private root = 0;
  private seenFrom?: number;
  private linksOn = false;
  private needsWords = false;
  /** Where the feature in hand comes from: so many legs of the walk, then any of the three that follow. */
  private legCount = 0;
  private path = NO_PATH;
  private namePath = NO_PATH;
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
    this.descriptions = [...uses.keys()].filter((property) => uses.get(property) === 'description');
    this.walk = new FactWalk(facts, uses);
    this.hierarchy = new Hierarchy(facts, uses);
    this.language = new MainLanguage(graph);
  }

  /** Given `seenFrom`, the entity is described from afar: as the neighbour of entities of that kind. */
  describe(entity: number, listener: Listener, seenFrom?: number): void {
    const far = seenFrom !== undefined;
    this.seenFrom = seenFrom;
    const { facts, context, people } = this;
    const kind = facts.kinds[entity];
    if (!people.has(kind)) people.set(kind, arePeople(facts, kind));
    context.ofPerson = people.get(kind)!;
    context.far = far;
    this.onFeature = listener.feature;
    this.onNeighbour = listener.neighbour;
    this.path = NO_PATH;
    this.root = entity;
    this.legCount = 0;
    // It is its own feature, so that a direct link to it counts.
    if (!far) this.emit(entity, 1);
    // No description is complete. Without a part that is its alone, one shared fact could make two stubs twins.
    if (!far) this.emit(this.features.number(SORT.unknown, 0, entity), 1);
    this.linksOn = false;
    // The names of its concepts stand in for a description that it lacks.
    this.needsWords = !far && !facts.graph.hasAny(facts.graph.out, entity, this.descriptions);
    this.walk.each(entity, far ? ['out'] : ['out', 'in'], this.addFact);
    // A neighbour is what it says of itself. Only if that is no link does it count what others say of it.
    if (far && !this.linksOn) this.walk.each(entity, ['in'], this.addFact);
    this.legCount = 0;
    this.label = this.namePart;
    this.path = this.namePath;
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

  private readonly emit: Emit = (feature, weight) => {
    if (!(weight > 0)) return;
    if (this.onFeature) this.onFeature(feature, weight, this.path);
    else this.description.add(feature, weight * weight, this.path);
  };

  private readonly addFact = (legCount: number, use: Use): void => {
    const { graph, vagueClasses, kinds } = this.facts;
    const { legs } = this.walk;
    let path = NO_PATH;
    let values = 1;
    for (let i = 0; i < legCount; i++) {
      path = this.paths.after(path, this.namesakes[legs[i].property], legs[i].direction === 'in');
      values *= legs[i].values;
    }
    const { node, direction } = legs[legCount - 1];
    this.legCount = legCount;
    this.path = path;
    // That others of the kind link to a neighbour is no fact about it.
    if (
      this.context.far &&
      legs[0].direction === 'in' &&
      (legCount > 1 || kinds[node] === this.seenFrom || values > WEIGHTS.mostValues)
    )
      return;
    if (graph.isLiteral(node)) return this.addLiteral(path, use, values);
    // A country that lists its towns is one fact about its people, not hundreds.
    if (this.context.far && values > WEIGHTS.mostPassed) return;
    // Classes are not alike for having properties that hold text.
    if (this.context.far && vagueClasses[node]) return;
    const weight =
      weightAmong(values, legs[0].direction === 'in') *
      (graph.linkCount(node) === 1 && !this.facts.census ? WEIGHTS.deadEnd : 1);
    const isOut = direction === 'out';
    if (isOut && (use === 'type' || use === 'broader')) {
      if (vagueClasses[node]) return;
      for (const reach of this.hierarchy.inherited(node)) this.addInherited(reach, weight);
    }
    if (isOut && use === 'type') {
      this.emit(this.facts.classNamesakes.get(node) ?? node, weight * WEIGHTS.class);
      // That a neighbour is a person says nothing; that it is an actor may.
      if (!this.context.far) this.addAbove(node, weight);
      return;
    }
    this.linksOn ||= kinds[node] !== this.seenFrom;
    if (legs[0].direction === 'in' && use === 'fact' && !this.context.far) this.addHabit(path, values);
    const leadsUp = use === 'narrower' ? !isOut : isOut;
    // A concept is known by what lies above it. A peer's facts would only make the two alike for being linked.
    const isPeer = kinds[node] === kinds[this.root];
    const above = leadsUp ? this.hierarchy.above(node) : [];
    const isConcept = above.length > 0;
    const hasTopics = isConcept && !isPeer && this.needsWords && this.facts.hasLabel(node);
    // With all that comes with it, a concept weighs no more than a few plain links.
    let mass = hasTopics ? 1 + WEIGHTS.topic ** 2 : 1;
    for (const { steps } of above) mass += this.fading[steps] ** 2;
    const scaled = weight * Math.min(1, Math.sqrt(WEIGHTS.concept / mass));
    // A class is like another with the same members, but not like its members.
    if (use === 'type') this.emit(this.features.number(SORT.role, path, node), scaled);
    else this.addLink(node, path, scaled);
    if (isConcept) this.addAbove(node, scaled);
    if (hasTopics) this.addTopics(node, scaled);
    if (isConcept || isPeer || this.context.far) return;
    // Of very many neighbours, an even sample stands for all. It goes by id, which the order of the triples does not move.
    const stride = graph.isBlank(node) ? 1 : Math.ceil(values / WEIGHTS.mostNeighbours);
    if (stride === 1 || (Math.imul(node, 0x9e3779b1) >>> 8) % stride === 0)
      this.onNeighbour?.(node, path, weight * Math.sqrt(stride));
  };

  /** So that a director is like other directors before their own actors. */
  private addHabit(path: number, values: number): void {
    // Each of the links brings its share. A habit is diluted as they are, or it would outweigh them.
    const share = (WEIGHTS.habit * dilution(values, true)) / Math.sqrt(values);
    for (let level = 0; level < HABITS.length && values >= HABITS[level]; level++)
      this.emit(this.features.number(SORT.habit, path, level), share);
  }

  private addLink(node: number, path: number, weight: number): void {
    const role = this.context.far ? 0 : WEIGHTS.role;
    this.emit(node, weight * Math.sqrt(1 - role));
    if (role > 0) this.emit(this.features.number(SORT.role, path, node), weight * Math.sqrt(role));
    if (this.facts.census) this.roleNodes.set(this.features.number(SORT.role, path, node), node);
  }

  private addTopics(node: number, weight: number): void {
    const { graph, labels } = this.facts;
    for (const property of labels) {
      for (const label of follow(graph.out, node, property)) {
        if (!graph.isLiteral(label) || this.language.isTranslation(node, label)) continue;
        this.label = { property, direction: 'out', node: label, how: 'label' };
        this.literals.addTopics(label, weight);
      }
    }
    this.label = undefined;
  }

  private addAbove(node: number, weight: number): void {
    for (const reach of this.hierarchy.above(node)) {
      this.above = reach;
      if (reach.node !== this.root) this.emit(reach.node, weight * this.fading[reach.steps]);
    }
    this.above = undefined;
  }

  /** What a class is restricted to counts as if its member or subclass stated it. */
  private addInherited(reach: Reach, weight: number): void {
    const property = this.namesakes[reach.property];
    const stated = this.path;
    const path = (this.path = this.paths.after(NO_PATH, property, false));
    const faded = weight * this.fading[reach.steps];
    this.inherited = reach;
    if (this.facts.graph.isLiteral(reach.node)) {
      this.literals.add(reach.node, faded, { ...this.context, use: 'fact', path, property });
    } else {
      this.addLink(reach.node, path, faded);
      this.addAbove(reach.node, faded);
    }
    this.inherited = undefined;
    this.path = stated;
  }

  private addLiteral(path: number, stated: Use, values: number): void {
    const { context, language, literals, legCount } = this;
    const { legs } = this.walk;
    const { node, property, values: siblings } = legs[legCount - 1];
    const subject = legCount > 1 ? legs[legCount - 2].node : this.root;
    if (language.isTranslation(subject, node)) return;
    const count = siblings > 1 ? values * language.originalShare(subject, property) : values;
    let weight = weightAmong(count, false);
    context.use = stated;
    if (legCount > 1) {
      // A connector's label, such as "Female" on a gender, is a value and not the entity's name.
      const isLabel = stated === 'name' || stated === 'name part' || stated === 'description';
      if (isLabel) context.use = 'fact';
      // A time span gives one date as its two ends, and again as its label.
      const dates = literals.datesOf(subject, isLabel ? property : -1);
      if (isLabel && dates > 0 && /\d{3}/.test(this.facts.graph.term(node).slice(0, 16))) return;
      if (literals.isDate(property)) weight /= Math.sqrt(Math.max(1, dates));
    } else if (stated === 'name') weight = count ** -WEIGHTS.manyNames;
    else if (stated === 'name part')
      [this.namePart, this.namePath] = [{ property, direction: 'out', node }, path];
    context.path = path;
    context.property = this.namesakes[property];
    literals.add(node, weight * (context.far ? WEIGHTS.farLiteral : 1), context);
  }
}

/** Each of several values says a little less than a sole one. */
const dilution = (values: number, isIncoming: boolean): number =>
  Math.min(values, WEIGHTS.mostValues) ** -(isIncoming ? WEIGHTS.dilutionIn : WEIGHTS.dilution);

/** The weight of one of a property's values. */
function weightAmong(values: number, isIncoming: boolean): number {
  if (values <= 1) return 1;
  const most = isIncoming ? WEIGHTS.mostIn : WEIGHTS.mostValues;
  return dilution(values, isIncoming) * Math.sqrt(Math.min(1, most / values));
}
