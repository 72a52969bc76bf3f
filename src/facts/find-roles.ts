import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';
import { RDFS } from '../graph/namespaces.ts';
import { localName, parseLiteral, type Iri } from '../graph/term.ts';
import { isBookkeeping, plainName } from './bookkeeping.ts';
import { NameNodes } from './name-nodes.ts';
import { DESCRIPTION, isAnyName, MAIN_NAME, NAME_ENDING, placeInName } from './naming.ts';
import { sampleProperties, type Sample } from './property-samples.ts';
import { detectRoles, FALSE_FRIENDS, RDF_TYPE, type Roles } from './roles.ts';
import { findLabelHolder } from './wikibase.ts';

/** How Wikibases label the two properties. Each numbers them in its own way. */
const INSTANCE_OF = /^(instanceof|isan?|istein(e)?|instanzvon|naturedelélément|instanciade|istanzadi|iseen)$/;
const SUBCLASS_OF = /^(subclassof|unterklassevon|sousclassede|subclasede|sottoclassedi|subklassevan)$/;
/** The share of a sample that shows a rule. The rest are taken for flaws in the data. */
const MOST = 0.8;
/** Fewer values say nothing of how a property behaves. */
const FEW = 3;
/** A longer text is prose. */
const LONGEST_NAME = 80;

interface Candidate {
  id: number;
  iri: Iri;
  /** What it is called: by its IRI or, where that is only a number, by its labels. */
  names: string[];
  sample: Sample;
}

const latest = new WeakMap<Graph, { key: string; roles: Roles }>();

/**
 * The roles for names, pages and the automatic measure: those of `detectRoles`, then what a closer look finds. The
 * walk measure keeps to `detectRoles`, since its released scores depend on them. A corrected role is taken as given.
 */
export function findRoles(graph: Graph, corrected: Partial<Roles> = {}): Roles {
  const key = JSON.stringify(corrected);
  if (latest.get(graph)?.key !== key) {
    const roles = detectRoles(graph, corrected);
    const finder = new RoleFinder(graph);
    const label = corrected.label ?? finder.labels(roles);
    const found = {
      ...roles,
      label,
      description: corrected.description ?? finder.descriptions({ ...roles, label }),
      type: corrected.type ?? finder.claims(roles.type, INSTANCE_OF),
      subclass: corrected.subclass ?? finder.claims(roles.subclass, SUBCLASS_OF),
    };
    latest.set(graph, { key, roles: found });
  }
  return latest.get(graph)!.roles;
}

const isCalled = ({ names }: Candidate, pattern: RegExp): boolean => names.some((name) => pattern.test(name));

const shareOf = ({ sample }: Candidate, test: (triple: Sample[number]) => boolean): number =>
  sample.filter(test).length / sample.length;

class RoleFinder {
  private readonly graph: Graph;
  private readonly nameNodes: NameNodes;
  /** The most used first. */
  private readonly candidates: Candidate[];

  constructor(graph: Graph) {
    const counts = graph.propertyCounts();
    this.graph = graph;
    this.nameNodes = new NameNodes(graph);
    this.candidates = [...sampleProperties(graph)]
      .map(([id, sample]) => ({ id, iri: graph.term(id), names: this.namesOf(id), sample }))
      .filter(({ iri }) => !FALSE_FRIENDS.includes(iri) && !isBookkeeping(iri))
      .sort((a, b) => counts.get(b.id)! - counts.get(a.id)!);
  }

  /** Surer signs come first, and each later one counts only for entities that are still without a name. */
  labels({ label, description }: Roles): Iri[] {
    const found = this.graph.findAll(label);
    const open = this.candidates.filter(({ iri }) => !label.includes(iri) && !description.includes(iri));
    const take = (unnamed: number, test: (candidate: Candidate) => boolean): void => {
      for (const candidate of open)
        if (test(candidate) && this.shareWithout(candidate, found) > unnamed) found.push(candidate.id);
    };
    const called = (one: Candidate): boolean =>
      isCalled(one, MAIN_NAME) && this.leadsToText(one) && !this.isRepeated(one);
    // CIDOC CRM identifies things by all sorts of appellations, so a title comes before those.
    take(0, (one) => called(one) && !isCalled(one, /identifiedby$/));
    take(0, (one) => called(one) && isCalled(one, /identifiedby$/));
    const parts = open.filter((one) => placeInName(one.iri) >= 0 && this.leadsToText(one));
    if (parts.some((one) => this.shareWithout(one, found) > 0)) found.push(...parts.map(({ id }) => id));
    take(MOST, (one) => isCalled(one, NAME_ENDING) && this.isDistinctText(one) && this.namesItsSubject(one));
    take(MOST, (one) => !isCalled(one, DESCRIPTION) && !isAnyName(one.iri) && this.behavesLikeName(one));
    return found.map((id) => this.graph.term(id));
  }

  descriptions({ label, description }: Roles): Iri[] {
    const found = this.graph.findAll(description);
    const open = this.candidates.filter(({ iri }) => !label.includes(iri) && !description.includes(iri));
    for (const one of open) if (isCalled(one, DESCRIPTION) && this.leadsToText(one)) found.push(one.id);
    for (const one of open) {
      const isProse = shareOf(one, ({ value }) => /^(?=.{80})(\S+\s+){10}/s.test(this.textOf(value))) > MOST;
      if (isProse && this.isDistinctText(one) && this.shareWithout(one, found) > MOST) found.push(one.id);
    }
    return found.map((id) => this.graph.term(id));
  }

  /** Adds a Wikibase's direct claims whose labels fit. */
  claims(known: Iri[], pattern: RegExp): Iri[] {
    const claims = this.candidates.filter(
      (one) =>
        /^P\d+$/.test(localName(one.iri)) &&
        !/\/prop\/(?!direct\/)/.test(one.iri) &&
        isCalled(one, pattern) &&
        shareOf(one, ({ value }) => !this.graph.isLiteral(value)) > MOST,
    );
    return [...new Set([...known, ...claims.map(({ iri }) => iri)])];
  }

  private namesOf(property: number): string[] {
    const { graph } = this;
    const name = plainName(graph.term(property));
    const holder = /^[a-z]*\d+$/.test(name) ? findLabelHolder(graph, property) : undefined;
    if (holder === undefined) return [name];
    const labels = graph.findAll([`${RDFS}label`]).flatMap((label) => [...follow(graph.out, holder, label)]);
    return [name, ...labels.map((label) => this.textOf(label).toLowerCase().replace(/\P{L}/gu, ''))];
  }

  /** '' for anything but a literal. */
  private textOf(node: number): string {
    return this.graph.isLiteral(node) ? parseLiteral(this.graph.term(node)).text : '';
  }

  private shareWithout(candidate: Candidate, properties: number[]): number {
    return shareOf(candidate, ({ subject }) => !this.graph.hasAny(this.graph.out, subject, properties));
  }

  /** Some values are name nodes, or most are literals. */
  private leadsToText(one: Candidate): boolean {
    return (
      one.sample.some(({ value }) => this.nameNodes.read(one.id, value).length > 0) ||
      shareOf(one, ({ value }) => /\p{L}/u.test(this.textOf(value))) > 0.5
    );
  }

  /** A `designation` or `denomination` that many share is a category. */
  private isRepeated(one: Candidate): boolean {
    return shareOf(one, ({ value }) => follow(this.graph.in, value, one.id).length >= FEW) > MOST;
  }

  /** Words that few others have, and one value for each entity and language. */
  private isDistinctText(one: Candidate): boolean {
    const { graph } = this;
    const isOwn = ({ subject, value }: Sample[number]): boolean => {
      if (!/\p{L}{2}/u.test(this.textOf(value)) || follow(graph.in, value, one.id).length > 1) return false;
      const languages = [...follow(graph.out, subject, one.id).subarray(0, 2 * FEW)].map(
        (other) => parseLiteral(graph.term(other)).language,
      );
      return new Set(languages).size === languages.length;
    };
    return shareOf(one, isOwn) > 0.6;
  }

  /** The `streetName` of an address that one node owns is a value; the `productName` of a product is its name. */
  private namesItsSubject(one: Candidate): boolean {
    const { graph } = this;
    const types = graph.findAll([RDF_TYPE]);
    const isCalledAfter = (kind: number): boolean => one.names[0].includes(plainName(graph.term(kind)));
    const isOwned = ({ subject }: Sample[number]): boolean =>
      (graph.isBlank(subject) || degree(graph.in, subject) === 1) &&
      !types.some((type) => follow(graph.out, subject, type).some(isCalledAfter));
    return shareOf(one, isOwned) < MOST;
  }

  /** A guess, so it is made only where the IRIs are mere numbers and say even less. */
  private behavesLikeName(one: Candidate): boolean {
    const fits = ({ subject, value }: Sample[number]): boolean => {
      const text = this.textOf(value);
      const isCode = /[@_]|:\/\/|^\S*\d\S*$/.test(text) || /^\p{Lu}{1,4}$/u.test(text);
      const isNumbered = /\d/.test(localName(this.graph.term(subject)));
      return isNumbered && !isCode && text.length <= LONGEST_NAME && /^\p{L}/u.test(text);
    };
    return (
      one.sample.length >= FEW &&
      shareOf(one, fits) > MOST &&
      this.isDistinctText(one) &&
      this.namesItsSubject(one)
    );
  }
}
