import type { NodeRef } from './refs.ts';
import { inverseWords } from './words.ts';
import type { Direction } from '../graph/links.ts';
import { OWL, RDF } from '../graph/namespaces.ts';
import { localName, type Iri } from '../graph/term.ts';

/** Links that only hold a path together, and go unsaid. */
const UNSAID = new Set([
  `${RDF}value`,
  ...['someValuesFrom', 'allValuesFrom', 'hasValue', 'unionOf', 'oneOf'].map((name) => OWL + name),
  'http://www.w3.org/2008/05/skos-xl#literalForm',
]);

/** CIDOC CRM's properties by number. Their own names, in a row, are too long to read. */
const CIDOC: Record<string, string> = {
  P1: 'identifier',
  P2: 'type',
  P3: 'note',
  P4: 'date',
  P7: 'place',
  P9: '',
  P14: 'by',
  P14i: 'work',
  P41i: 'classification',
  P42: '',
  P52: 'owner',
  P67i: 'note',
  P82: '',
  P82a: '',
  P82b: '',
  P90: '',
  P92i: 'beginning',
  P93i: 'end',
  P94i: 'creation',
  P98i: 'birth',
  P100i: 'death',
  P102: 'title',
  P107i: 'member of',
  P108: '',
  P108i: 'production',
  P131: 'name',
  P190: '',
};

export function cidocWords(property: Iri, direction: Direction): string | undefined {
  const [, number, inverse] =
    (/crm/i.test(property) && /^(P\d+[ab]?)(i?)[_.]/.exec(localName(property))) || [];
  return number && CIDOC[number + ((inverse === 'i') === (direction === 'out') ? 'i' : '')];
}

/** Freebase's "film as actor" leads back to an actor, and "nominees: nominated for" to nominees; "domain includes" gives "in domain of". */
const backwards = (label: string): string =>
  /^(?!same|known)\S+ as (\S+)$/.exec(label)?.[1] ??
  /^(.+): /.exec(label)?.[1] ??
  /^(\S+) (includes|contains)$/.exec(label)?.[1].replace(/.+/, 'in $& of') ??
  (/^(made|consists|\S+ed) of$/.test(label) ? `← ${label}` : inverseWords(label));

/** One link in words, or '' if it goes unsaid. */
export function linkWords(
  names: { property(property: number): NodeRef },
  { property, direction }: { property: number; direction: Direction },
): string {
  const { term, label } = names.property(property);
  if (UNSAID.has(term)) return '';
  if (term === `${OWL}intersectionOf`) return direction === 'out' ? 'subclass of' : 'has subclass';
  return (
    cidocWords(term, direction) ?? (direction === 'out' ? label.replace(/^has (?=\S)/, '') : backwards(label))
  );
}

/** A link in words beside an arrow, which tells its direction. */
export function tagWords(...[names, link]: Parameters<typeof linkWords>): string {
  const { term } = names.property(link.property);
  return cidocWords(term, link.direction) ?? linkWords(names, { ...link, direction: 'out' });
}

/** Links as the words before the node that they end on: "director", "based on › author". */
export function joinWords(words: string[]): string {
  const said = words.filter((word) => word !== '');
  return said
    .filter((word, at) => word !== said[at - 1])
    .join(' › ')
    .replaceAll(' › by', ' by');
}

/** A reason must be true of both entities, so where their paths differ it gives A's, then B's. */
export const bothPaths = (a: string, b: string): string => (a === b ? a : `${a} ↔ ${b}`);
