import { FactWalk } from '../../../facts/fact-walk.ts';
import { followAll, type Facts } from '../../../facts/facts.ts';
import type { Use } from '../../../facts/uses.ts';
import type { Value } from '../../../facts/values/values.ts';
import { degree, type Direction } from '../../../graph/links.ts';
import { OWL } from '../../../graph/namespaces.ts';
import type { Ignored } from './ignored.ts';
import { NO_PATH, type Paths } from './paths.ts';

/** One triple, as a step from the end of the link before it, or else from the entity. */
export interface Link {
  property: number;
  direction: Direction;
  node: number;
  before?: Link;
}

/**
 * One thing that the graph says of an entity: a path, through any connectors, to a node or a typed value.
 * It is a class because V8 rewrites every object of a literal, one by one, once a whole number in it has been a fraction.
 */
export class Field {
  readonly path: number;
  /** The last triple of the path. Its node is the linked entity or the literal. */
  readonly link: Link;
  /** Whether the path begins with a link to the entity, as from a film to its director. */
  readonly isIncoming: boolean;
  use: Use;
  /** Undefined for a linked entity. */
  value: Value | undefined;
  /** How many values the entity has by this path. */
  siblings: number;
  /** How much of one fact it is. Less than 1 for one of several permitted values, or of a text's translations. */
  share: number;

  constructor(path: number, link: Link, isIncoming: boolean, use: Use, siblings: number, share: number) {
    this.path = path;
    this.link = link;
    this.isIncoming = isIncoming;
    this.use = use;
    this.siblings = siblings;
    this.share = share;
  }
}

/** The values of these are alternatives, of which only one need hold. */
export const ALTERNATIVES = [`${OWL}oneOf`, `${OWL}unionOf`, 'http://www.w3.org/ns/shacl#in'];
/** What a step up and a step down a hierarchy mean, whichever property states them. */
const [UP, DOWN] = [-2, -3];
/** A skipped node is ignored, or stands for nobody. An address may be an identifier, as that of a DOI is. */
const [SKIPPED, ADDRESS, DEAD_END] = [1, 2, 4];
/** Of a text in several languages, the main language's part. */
const MAIN_SHARE = 0.6;

/** Reads an entity's facts as fields. Missing and ignored values give none. */
export class FieldReader {
  private readonly facts: Facts;
  private readonly ignored: Ignored;
  private readonly paths: Paths;
  private readonly walk: FactWalk;
  private readonly alternatives: number[];
  private readonly last = { from: -1, property: -1, isIn: false, path: NO_PATH };
  /** The marks of each node, in one byte: with an array for each, every link would wait for memory three times. */
  private readonly marks: Uint8Array;
  private readonly unknown: ReadonlySet<number>;

  constructor(facts: Facts, ignored: Ignored, paths: Paths) {
    this.facts = facts;
    this.ignored = ignored;
    this.paths = paths;
    this.walk = new FactWalk(facts, ignored.uses);
    this.alternatives = facts.graph.findAll(ALTERNATIVES);
    this.unknown = findUnknown(facts);
    const { graph, values, census } = facts;
    this.marks = values.addresses.map((isAddress) => isAddress * ADDRESS);
    // What was fetched from an endpoint has more links there.
    if (!census)
      for (let node = 0; node < graph.nodeCount; node++)
        if (graph.linkCount(node) === 1) this.marks[node] |= DEAD_END;
    for (const node of [...ignored.nodes, ...this.unknown]) this.marks[node] |= SKIPPED;
  }

  /** Whether the node has no other link than the one that led to it. */
  isDeadEnd(node: number): boolean {
    return (this.marks[node] & DEAD_END) > 0;
  }

  isSkipped(node: number): boolean {
    return (this.marks[node] & SKIPPED) > 0;
  }

  /** The fields whose paths begin in one of the directions. `mostLinks` is as in `FactWalk.each`. */
  read(
    entity: number,
    directions: readonly Direction[],
    mostLinks = Infinity,
    withIgnoredValues = false,
  ): Field[] {
    const { graph, values } = this.facts;
    const { legs } = this.walk;
    const fields: Field[] = [];
    if (this.unknown.has(entity)) return fields;
    let hasForeign = false;
    const visit = (length: number, use: Use): void => {
      let path = NO_PATH;
      let siblings = 1;
      let share = 1;
      let link: Link | undefined;
      for (let i = 0; i < length; i++) {
        const { property, direction, node, values: count } = legs[i];
        if (this.marks[node] & SKIPPED && (!withIgnoredValues || this.unknown.has(node))) return;
        link = { property, direction, node, before: link };
        path = this.step(path, property, direction);
        if (this.alternatives.includes(property)) share /= count;
        else siblings *= count;
      }
      const field = new Field(path, link!, legs[0].direction === 'in', use, siblings, share);
      const subject = link!.before?.node ?? entity;
      if (values.isUnitOfNumber(subject, link!.property)) return;
      if (!graph.isLiteral(link!.node)) {
        if (this.marks[link!.node] & ADDRESS) field.value = values.identifierAt(link!.node);
        fields.push(field);
      } else if (this.readLiteral(field, subject)) {
        hasForeign ||= values.languages.isForeign(link!.node);
        fields.push(field);
      }
    };
    this.walk.each(entity, directions, visit, mostLinks);
    if (hasForeign) this.shareAmongLanguages(fields);
    return fields;
  }

  /** A path, and then one more link. */
  step(path: number, property: number, direction: Direction): number {
    const isIn = direction === 'in';
    const { last } = this;
    // The values of one property come one after another.
    if (last.from === path && last.property === property && last.isIn === isIn) return last.path;
    const use = this.ignored.useOf(property);
    const name = this.facts.sameName[property];
    const isDown = (use === 'broader') === isIn;
    last.from = path;
    last.property = property;
    last.isIn = isIn;
    return (last.path =
      use === 'broader' || use === 'narrower'
        ? this.paths.after(path, name, isDown ? DOWN : UP, isDown)
        : this.paths.after(path, name, 2 * name + Number(isIn), isIn));
  }

  /** Gives the field its value. False if it has none, or only repeats another. */
  private readLiteral(field: Field, subject: number): boolean {
    const { graph, values } = this.facts;
    const { property, node, before } = field.link;
    // A connector's label, such as "Female" on a gender, is a value and not the entity's name.
    const isLabel =
      before && (field.use === 'name' || field.use === 'name part' || field.use === 'description');
    if (isLabel) field.use = 'fact';
    field.value = values.read(subject, property, node, field.use);
    if (before && (isLabel || field.value.is === 'date')) {
      // A time span gives one date as its two ends, and again as its label.
      const dates = values.datePropertiesOf(subject).filter((other) => !isLabel || other !== property).length;
      if (isLabel && dates > 0 && /\d{3}/.test(graph.term(node).slice(0, 16))) return false;
      if (!isLabel) field.share /= Math.max(1, dates);
    }
    return field.value.is !== 'missing';
  }

  /** A text and its translations are one value, not several. */
  private shareAmongLanguages(fields: Field[]): void {
    const { languages } = this.facts.values;
    const isSameRun = (x: Link, y: Link): boolean =>
      x.property === y.property && x.before?.node === y.before?.node;
    for (let start = 0, end = 0; start < fields.length; start = end) {
      while (end < fields.length && isSameRun(fields[start].link, fields[end].link)) end++;
      const run = fields.slice(start, end);
      const foreign = run.filter(({ link }) => languages.isForeign(link.node));
      const [count, own] = [
        new Set(foreign.map(({ link }) => languages.codeOf(link.node))).size,
        run.length - foreign.length,
      ];
      for (const field of count > 0 ? run : []) {
        const isForeign = languages.isForeign(field.link.node);
        field.siblings *= (isForeign ? foreign.length / count : own) / run.length;
        field.share *= isForeign ? (own > 0 ? 1 - MAIN_SHARE : 1) / count : MAIN_SHARE;
      }
    }
  }
}

/** An artist called "Unknown" stands for no artist. A film of that name says far more of itself than others say of it. */
function findUnknown({ graph, labels, values }: Facts): Set<number> {
  const found = new Set<number>();
  const { offsets, properties, nodes } = graph.in;
  for (let literal = graph.literals.start; literal < graph.literals.end; literal++) {
    if (!graph.hasAny(graph.in, literal, labels) || !values.saysUnknown(literal)) continue;
    for (let i = offsets[literal]; i < offsets[literal + 1]; i++) {
      const node = nodes[i];
      const isMentioned = 2 * degree(graph.in, node) >= degree(graph.out, node) - 2;
      const hasOtherName = followAll(graph.out, node, labels).some(
        (name) => graph.isLiteral(name) && !values.isMissing(name),
      );
      if (labels.includes(properties[i]) && isMentioned && !hasOtherName) found.add(node);
    }
  }
  return found;
}
