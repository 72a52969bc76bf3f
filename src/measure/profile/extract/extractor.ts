import { peopleTest } from '../../../facts/class-choice.ts';
import type { Facts } from '../../../facts/facts.ts';
import { nameInIri, readsAsName } from '../../../facts/iri-names.ts';
import type { Value } from '../../../facts/values/values.ts';
import { OWL, RDF, RDFS } from '../../../graph/namespaces.ts';
import { parseLiteral } from '../../../graph/term.ts';
import { placeInName } from '../../../facts/naming.ts';
import { WEIGHTS } from '../weights.ts';
import { Dictionary, FEATURE } from './dictionary.ts';
import { FieldReader, type Field } from './fields.ts';
import { Ignored, type IgnoreSettings } from './ignored.ts';
import { LinkFeatures, type Subject } from './link-features.ts';
import { NO_PATH, Paths } from './paths.ts';
import { RepeatedYears } from './repeated-years.ts';
import type { Sink, FeatureSource } from './sink.ts';
import { TextFeatures, type NameReading } from './text-features.ts';
import { ValueFeatures } from './value-features.ts';

/** An entity has a feature for each of these counts that its incoming links by one path reach. */
const LINK_COUNTS = [3, 9, 27];
const ITSELF: FeatureSource = { path: NO_PATH };
const TERM_CLASSES = [
  `${RDFS}Class`,
  `${RDF}Property`,
  ...['Class', 'ObjectProperty', 'DatatypeProperty', 'AnnotationProperty'].map((name) => OWL + name),
];

/** Where a neighbour's own links lead, if not to one kind. */
const NOWHERE = -2;
export const SEVERAL_KINDS = -3;

export const saysSameTo = (kind: number, linksTo: number): boolean => linksTo !== NOWHERE && linksTo !== kind;

/** Worked out once, since a power for each field took a twentieth of the time. */
const DILUTIONS = [WEIGHTS.dilution, WEIGHTS.dilutionIn].map((power) =>
  Float64Array.from({ length: WEIGHTS.mostValues + 1 }, (_, values) => values ** -power),
);

/** Each of several values says a little less than a sole one. */
const dilution = (values: number, isIncoming: boolean): number =>
  DILUTIONS[Number(isIncoming)][Math.min(Math.round(values), WEIGHTS.mostValues)];

/** The weight of a field, as one of its path's values. */
function weightOf({ siblings, isIncoming, value, share }: Field): number {
  if (siblings <= 1) return Math.sqrt(share);
  const isWork = isIncoming && !value;
  return (
    dilution(siblings, isWork) *
    Math.sqrt(share * Math.min(1, (isWork ? WEIGHTS.mostIn : WEIGHTS.mostValues) / siblings))
  );
}

/** Whether two fields have the same weight, which then need not be worked out again. */
const weighAlike = (x: Field, y: Field): boolean =>
  x.path === y.path && x.siblings === y.siblings && x.share === y.share && !x.value === !y.value;

/** A name is all that an entity without facts has. Beside facts of this squared weight, it is a small part of them. */
const nameWeight = (mass: number): number =>
  Math.max(
    1 - mass,
    Math.min(WEIGHTS.mostName, Math.max(WEIGHTS.leastName, Math.sqrt(mass * WEIGHTS.nameShare))),
  );

/** The first stage: turns the fields of one entity into features. Nothing here depends on any other entity's. */
export class Extractor {
  readonly dictionary: Dictionary;
  readonly paths = new Paths();
  readonly fields: FieldReader;
  readonly texts: TextFeatures;
  readonly ignored: Ignored;
  private readonly links: LinkFeatures;
  private readonly values: ValueFeatures;
  private readonly years: RepeatedYears;
  private readonly termClasses: number[];
  private readonly arePeople: (kind: number) => boolean;

  constructor(
    readonly facts: Facts,
    settings: IgnoreSettings,
  ) {
    this.dictionary = new Dictionary(facts.graph.nodeCount);
    this.ignored = new Ignored(facts, settings);
    this.fields = new FieldReader(facts, this.ignored, this.paths);
    this.texts = new TextFeatures(facts, this.dictionary, this.paths, this.ignored.words);
    this.links = new LinkFeatures(facts, this.dictionary, this.paths, this.ignored, this.texts);
    this.values = new ValueFeatures(facts, this.dictionary, this.paths);
    this.years = new RepeatedYears(facts);
    this.termClasses = facts.graph.findAll(TERM_CLASSES);
    this.arePeople = peopleTest(facts);
  }

  extract(entity: number, sink: Sink): void {
    const fields = this.fields.read(entity, ['out', 'in']);
    this.years.shareOut(fields);
    const subject: Subject = { entity, sink, needsTopics: !fields.some(({ use }) => use === 'description') };
    // No description is complete. Without a part that is its alone, one shared fact could make two stubs twins.
    sink.feature(this.dictionary.number(FEATURE.unmatched, 0, entity), 1, ITSELF);
    const roles = this.addLinkCounts(fields, sink);
    let mass = 0;
    let weight = 0;
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      if (i === 0 || !weighAlike(field, fields[i - 1]))
        weight = weightOf(field) * (roles?.get(field.path) ?? 1);
      if (field.value?.is === 'name') continue;
      this.addField(field, weight, subject);
      if (field.use !== 'type')
        mass += weight * weight * (field.value?.is === 'prose' ? WEIGHTS.factsInProse : 1);
    }
    // Names and direct links count mainly where an entity has little else to go by.
    const need = 1 / (1 + mass / WEIGHTS.enoughFacts);
    sink.feature(entity, WEIGHTS.leastSelf + (1 - WEIGHTS.leastSelf) * need, ITSELF);
    this.addNames(fields, nameWeight(mass), subject);
  }

  /**
   * What a node says of itself to the entities of one kind that link to it. It says the same to every kind for which
   * `saysSameTo` holds of the result.
   */
  extractNeighbour(entity: number, neighbourOf: number, sink: Sink): number {
    const { kinds } = this.facts;
    const subject: Subject = { entity, neighbourOf, sink, needsTopics: false };
    // A country that lists its towns is one fact about its people, not hundreds.
    const fields = this.fields
      .read(entity, ['out'], WEIGHTS.mostPassed)
      .filter(({ value, siblings }) => value || siblings <= WEIGHTS.mostPassed);
    let linksTo = NOWHERE;
    for (const { value, use, link } of fields)
      if (!value && use !== 'type')
        linksTo = linksTo === NOWHERE || linksTo === kinds[link.node] ? kinds[link.node] : SEVERAL_KINDS;
    // Only if it states no link does it count what others say of it. That more of the kind link to it is no fact.
    if (!saysSameTo(neighbourOf, linksTo)) {
      linksTo = NOWHERE;
      const isTelling = ({ link }: Field): boolean => !link.before && kinds[link.node] !== neighbourOf;
      fields.push(...this.fields.read(entity, ['in'], WEIGHTS.mostValues).filter(isTelling));
    }
    for (const field of fields) {
      const weight = weightOf(field) * (field.value ? WEIGHTS.neighbourLiteral : 1);
      if (field.value?.is !== 'name') this.addField(field, weight, subject);
      else if (field.use === 'name') this.texts.addNeighbourName(weight, field, sink);
    }
    const parts = fields.filter(({ use }) => use === 'name part');
    if (parts.length > 1) this.texts.addNeighbourName(WEIGHTS.neighbourLiteral, this.joinName(parts), sink);
    return linksTo;
  }

  private addField(field: Field, weight: number, subject: Subject): void {
    if (field.value) return this.addValue(field.value, weight, field, subject);
    const { vagueClasses } = this.facts;
    const { node, direction } = field.link;
    const isA = direction === 'out' && (field.use === 'type' || field.use === 'broader');
    // Classes are not alike for having properties that hold text.
    if ((isA || subject.neighbourOf !== undefined) && vagueClasses[node]) return;
    const scaled = this.fields.isDeadEnd(node) ? weight * WEIGHTS.deadEnd : weight;
    if (isA) this.addInherited(field, scaled, subject);
    if (isA && field.use === 'type') this.links.addClass(field, scaled, subject);
    else this.links.addLink(field, scaled, subject);
  }

  private addValue(
    value: Value,
    weight: number,
    source: FeatureSource,
    { neighbourOf, sink }: Subject,
  ): void {
    if (value.is === 'quantity') this.values.addQuantity(value, weight, source, sink);
    else if (value.is === 'date') this.values.addDate(value, weight, source, sink);
    else if (value.is === 'identifier') this.values.addIdentifier(value, weight, source, sink);
    else if (value.is === 'short' || value.is === 'prose')
      this.texts.addText(value.is, weight, neighbourOf === undefined, source, sink);
  }

  /** What a class is restricted to counts as if its member or subclass stated it. */
  private addInherited(from: Field, weight: number, subject: Subject): void {
    const { links, facts } = this;
    for (const link of links.hierarchy.inherited(from.link.node)) {
      if (this.ignored.nodes.has(link.node)) continue;
      const source: FeatureSource = {
        path: this.fields.step(NO_PATH, link.property, 'out'),
        link,
        from,
        how: 'inherited',
      };
      const faded = weight * links.fading[link.steps];
      if (facts.graph.isLiteral(link.node)) {
        source.value = facts.values.read(
          link.before?.node ?? from.link.node,
          link.property,
          link.node,
          'fact',
        );
        this.addValue(source.value, faded, source, subject);
      } else {
        links.addNode(link.node, faded, source, subject, WEIGHTS.byPath);
        links.addAbove(links.hierarchy.above(link.node), faded, source, subject);
      }
    }
  }

  /**
   * Counts its incoming links by path, so that a director is like other directors before their own actors. Returns a
   * factor for each such path, since a side role says less than the main one.
   */
  private addLinkCounts(fields: Field[], sink: Sink): Map<number, number> | undefined {
    let byPath: Map<number, Field[]> | undefined;
    let stated = 0;
    for (const field of fields) {
      if (field.use !== 'fact') continue;
      if (!field.isIncoming) stated++;
      else if (
        !field.value &&
        field.link.direction === 'in' &&
        !(byPath ??= new Map()).get(field.path)?.push(field)
      )
        byPath.set(field.path, [field]);
    }
    if (!byPath) return undefined;
    const factors = new Map<number, number>();
    let most = 0;
    for (const { length } of byPath.values()) most = Math.max(most, length);
    for (const [path, links] of byPath) {
      const factor = links.length === most ? 1 : (links.length / most) ** WEIGHTS.sideRole;
      factors.set(path, factor);
      if (links.length < LINK_COUNTS[0]) continue;
      // Two parts in one film are one film.
      const nodes = links.map(({ link }) => link.node);
      const ends = links[0].link.before ? [...new Set(nodes)] : nodes;
      // What it says of itself tells more of what it is than how often it is linked to.
      const weight = (WEIGHTS.linkCount * dilution(ends.length, true) * factor) / Math.sqrt(1 + stated);
      const source: FeatureSource = { path, link: links[0].link, ends };
      for (const count of LINK_COUNTS)
        if (ends.length >= count)
          sink.feature(
            this.dictionary.number(FEATURE.linkCount, this.paths.keyOf(path) >>> 4, count),
            weight,
            source,
          );
    }
    return factors;
  }

  private addNames(fields: Field[], weight: number, { entity, sink }: Subject): void {
    const { texts, facts } = this;
    const ofPerson = this.arePeople(facts.kinds[entity]);
    const reading: NameReading = { ofPerson, whole: true, words: true };
    const parts: Field[] = [];
    for (const field of fields) {
      if (field.value?.is !== 'name') continue;
      const each =
        weight * (field.siblings > 1 ? field.siblings ** -WEIGHTS.manyNames : 1) * Math.sqrt(field.share);
      if (field.use === 'name part') parts.push(field);
      texts.addName(
        each,
        field.use === 'name' ? reading : { ...reading, ofPerson: true, whole: false },
        field,
        sink,
      );
    }
    if (parts.length > 1)
      texts.addName(weight, { ...reading, ofPerson: true, words: false }, this.joinName(parts), sink);
    if (facts.hasLabel(entity) || !this.isTerm(entity)) return;
    // An instance's IRI may give a match away, but a class or a property is named by it.
    const text = nameInIri(facts.graph.term(entity));
    if (readsAsName(text))
      texts.addName(weight, { ...reading, ofPerson: false }, { path: NO_PATH, text }, sink);
  }

  /** The given and family names that count, as one name. */
  private joinName(parts: Field[]): FeatureSource {
    const { graph } = this.facts;
    const placeOf = ({ link }: Field): number => placeInName(graph.term(link.property));
    const ordered = parts.toSorted((x, y) => placeOf(x) - placeOf(y));
    return {
      path: [...new Set(ordered.map(({ path }) => path))].reduce((path, onward) =>
        this.paths.join(path, onward),
      ),
      link: ordered.at(-1)!.link,
      text: [...new Set(ordered.map(({ link }) => parseLiteral(graph.term(link.node)).text.trim()))].join(
        ' ',
      ),
    };
  }

  /** Whether the node is a class or a property. */
  isTerm(node: number): boolean {
    const { facts, termClasses } = this;
    if (facts.graph.isBlank(node)) return false;
    const isDeclared =
      termClasses.length > 0 && facts.classesOf(node).some((kind) => termClasses.includes(kind));
    return isDeclared || facts.isClass(node) || facts.uses.has(node);
  }
}
