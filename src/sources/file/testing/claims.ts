// Random graphs whose values are easy to confuse, and a check of Akin's claims about them that knows only the triples.
import fc from 'fast-check';
import { RDF, RDFS, SKOS } from '../../../graph/namespaces.ts';
import type { Term, Triple } from '../../../graph/term.ts';

export const NS = 'http://example.org/';

/** For each property, its texts. Those that mean the same stand in one group. */
export const TEXTS: Record<string, string[][]> = {
  weight: [['5 kg', '5000 g'], ['5 g'], ['5.1 kg'], ['250 g', '0.25 kg'], ['N/A']],
  price: [['$12', '12 USD'], ['£12'], ['$12.50'], ['€4']],
  blood: [['A+'], ['A-'], ['AB+'], ['C++'], ['C#']],
  town: [
    ['Antwerpen'],
    ['Antwerpen?'],
    ['antwerpen'],
    ['Köln'],
    ['Koeln'],
    ['New York'],
    ['York'],
    ['unknown'],
  ],
  born: [['1931-03-24', '24.03.1931', '24 March 1931'], ['1931-10-02'], ['1931'], ['1933-03-24'], ['1782']],
  code: [['10.5555/a1', 'https://doi.org/10.5555/a1'], ['10.5555/a2'], ['1012 AB', '1012AB'], ['1012 XZ']],
  givenName: [['Mitchell'], ['Marten'], ['Pier']],
  surname: [['Phillips'], ['Freeman'], ['Piers'], ['Martens']],
  label: [
    ['Red Fox'],
    ['Fox, Red'],
    ['The Red Foxes'],
    ['Rivet KX-90'],
    ['River KX-91'],
    ['蜂蜜'],
    ['天然蜂蜜'],
  ],
  comment: [['A fox by the river.'], ['Rivers and <b>foxes</b>, 40 g.'], ['Red rivets']],
};
const LINKS = ['maker', 'owner', 'home'];
const IRIS: Record<string, string> = {
  label: `${RDFS}label`,
  comment: `${RDFS}comment`,
  broader: `${SKOS}broader`,
};
export const iriOf = (name: string) => IRIS[name] ?? NS + name;
export const nameOf = (iri: string) => iri.replace(/.*[/#]/, '');

export const ENTITIES = Array.from({ length: 9 }, (_, n) => `${NS}E${n}`);
const some = (prefix: string, count: number) => fc.nat(count - 1).map((n) => prefix + n);
const entity = fc.constantFrom(...ENTITIES);
const [concept, blank] = [some(`${NS}C`, 4), some('_:b', 3)];
const literal = fc
  .constantFrom(...Object.keys(TEXTS))
  .chain((name) => fc.constantFrom(...TEXTS[name].flat()).map((text) => [iriOf(name), `"${text}"`]));
const link = fc.constantFrom(...LINKS.map(iriOf));

export const confusingTriples = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: fc.tuple(entity, literal).map(([subject, rest]) => [subject, ...rest]) },
    { weight: 1, arbitrary: fc.tuple(blank, literal).map(([subject, rest]) => [subject, ...rest]) },
    { weight: 7, arbitrary: fc.tuple(entity, link, fc.oneof(entity, entity, concept, blank)) },
    { weight: 1, arbitrary: fc.tuple(blank, link, fc.oneof(entity, concept)) },
    { weight: 2, arbitrary: fc.tuple(entity, fc.constant(`${RDF}type`), some(`${NS}Kind`, 2)) },
    { weight: 1, arbitrary: fc.tuple(concept, fc.constant(IRIS.broader), concept) },
  ),
  { minLength: 40, maxLength: 110, size: 'max' },
) as fc.Arbitrary<Triple[]>;

export const textOf = (term: Term) => (term.startsWith('"') ? term.slice(1, -1) : undefined);
const plain = (text: string) => text.toLowerCase().replace(/<\/?b>/g, '');

/** A's part of a label, and B's. */
export function sidesOf(label: string): [string, string] {
  const [first, second = first] = label.replace(/^“|”$/g, '').split(/ [=≈↔] /);
  return [first, second];
}

/** Whether a label that says "x = y" is right. */
export const isTrueEquation = (label: string) =>
  !label.includes(' = ') ||
  Object.values(TEXTS).some((groups) =>
    groups.some((group) => sidesOf(label).every((text) => group.includes(text))),
  );

export class Triples {
  private readonly stated: Set<string>;
  private readonly links = new Map<Term, Triple[]>();
  private readonly reached = new Map<Term, { end: Term; by: string[] }[]>();

  /** `ignored` are the names of the properties on which nothing may rest. */
  constructor(
    private readonly triples: Triple[],
    private readonly ignored: string[],
  ) {
    this.stated = new Set(triples.map((triple) => triple.join(' ')));
  }

  has(subject: Term, property: Term, object: Term) {
    return this.stated.has(`${subject} ${property} ${object}`) && !this.ignored.includes(nameOf(property));
  }

  /** Whether `shown` is the value `end` of `owner`, its year, its name in parts or, if `isWord`, one of its words. */
  shows(shown: string, end: Term, owner: Term, isWord: boolean) {
    const text = textOf(end);
    if (text === undefined) return false;
    if (isWord) return plain(text).includes(plain(shown));
    if (shown === text || shown === text.replace(/<\/?b>/g, '')) return true;
    if (/^\d{4}$/.test(shown)) return text.includes(shown);
    const isPart = (word: string) =>
      ['givenName', 'surname'].some((name) => this.has(owner, iriOf(name), `"${word}"`));
    return shown.split(' ').includes(text) && shown.split(' ').every(isPart);
  }

  /** Each end of a path of up to six links from the node, with the names of the path's properties. */
  reach(start: Term) {
    if (!this.reached.has(start)) {
      const found = new Map([['', { end: start, by: [] as string[], steps: 0 }]]);
      for (const { end, by, steps } of found.values()) {
        for (const [subject, property, object] of steps < 6 && !textOf(end) ? this.around(end) : []) {
          const next = {
            end: subject === end ? object : subject,
            by: [...new Set([...by, nameOf(property)])].sort(),
            steps: steps + 1,
          };
          if (!found.has(`${next.end} ${next.by}`)) found.set(`${next.end} ${next.by}`, next);
        }
      }
      this.reached.set(start, [...found.values()]);
    }
    return this.reached.get(start)!;
  }

  /** The triples that hold the node, but for those of ignored properties. */
  around(node: Term) {
    if (!this.links.has(node))
      this.links.set(
        node,
        this.triples.filter((triple) => (triple[0] === node || triple[2] === node) && this.has(...triple)),
      );
    return this.links.get(node)!;
  }

  /** What the node is called, whatever is ignored. */
  namesOf(node: Term): Term[] {
    return this.triples.flatMap(([subject, property, object]) =>
      subject === node && ['label', 'givenName', 'surname'].includes(nameOf(property)) ? [object] : [],
    );
  }

  /** The values that the node has by exactly one link, in either direction. */
  valuesOf(node: Term, name: string): Term[] {
    return this.triples.flatMap(([subject, property, object]) =>
      nameOf(property) !== name || !this.has(subject, property, object)
        ? []
        : subject === node
          ? [object]
          : object === node
            ? [subject]
            : [],
    );
  }
}

/** The properties that some words name. */
export const namedIn = (via: string) =>
  [...Object.keys(TEXTS), ...LINKS].filter((name) => via.includes(name.replace('givenName', 'given name')));
