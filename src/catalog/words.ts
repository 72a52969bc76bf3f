import { decoded } from '../facts/iri-names.ts';
import { FREEBASE } from '../graph/namespaces.ts';
import { localName, type Iri } from '../graph/term.ts';

/** An identifier as lower-case words. Acronyms and codes such as `ISBN` and `P161` keep their capitals. */
export function plainWords(identifier: string): string {
  return identifier
    .replace(/^[A-Z]{1,3}\d+[a-z]?_(?=\p{L})/u, '') // The number of a CIDOC CRM term.
    .replace(/_s$/, 's')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/[_\s]+/)
    .filter((word) => word !== '')
    .map((word) => (/^\p{Lu}\p{Ll}/u.test(word) ? word.toLowerCase() : word))
    .join(' ')
    .replace(/\b(sub|super) (class|property|group|type)/, '$1$2');
}

/** The words in the IRI of a property or class. */
export function wordsOf(iri: Iri): string {
  const name = decoded(localName(iri));
  if (!iri.startsWith(FREEBASE)) return plainWords(name) || name;
  // Freebase writes domain.type.property, and a path through a mediator as two of those with ".." between.
  const [first, second] = name.split('..').map((part) => part.split('.').map(plainWords));
  const [domain, type, own] = [first[0], first.at(-2), first[first.length - 1]];
  // `film.actor.film` and `film.director.film` would both be "film".
  if (first.length === 3 && own === domain) return `${own} as ${type}`;
  return second === undefined || second.at(-1) === own ? own : `${own}: ${second.at(-1)}`;
}

/** English for a property read from its object: "director of", "directed". An arrow where no rule is safe. */
export function inverseWords(label: string): string {
  const [, verb] = /^(?:is |was )?(.*ed) by$/.exec(label) ?? [];
  if (verb) return verb;
  const [, whole] = /^(?:is )?(.+) of$/.exec(label) ?? [];
  if (whole) return `has ${whole}`;
  if (
    /^(is|was) | (as|to) |: | (at|by|for|from|in|on|to|with)$|(ed|er than|[^s]s)$|^(broader|narrower)$/.test(
      label,
    )
  )
    return `← ${label}`;
  return label.endsWith('ing') ? `${label} in` : `${label.replace(/^has /, '')} of`;
}

/** DBpedia makes its IRIs from the titles of articles and categories. */
export function articleTitle(iri: Iri): string | undefined {
  const title = /^http:\/\/(?:[a-z]+\.)?dbpedia\.org\/resource\/(?:Category:)?(.+)/.exec(iri)?.[1];
  return title && decoded(title).replaceAll('_', ' ');
}
