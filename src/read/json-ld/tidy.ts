import { RDF } from '../../graph/namespaces.ts';
import type { Action } from '../report.ts';
import type { Part } from './parts.ts';
import { isUnknownKeyword, type Terms } from './terms.ts';

export interface Audit {
  note(part: Part, action: Action, cause: string): void;
  /** For a key that is left out, perhaps in every node. `why` begins a sentence. */
  dropKey(part: Part, why: string): void;
}

const BESIDE_VALUE = /^@(value|type|language|direction|index|context)$/;
const BESIDE_LIST = /^@(list|set|index|context)$/;
const PADDED = /^"(?: +(.*?) *|(.*?) +)"$/;

/**
 * Rewrites a top-level node so that Oxigraph loses none of it without a word, and accepts what is plainly meant.
 * Valid JSON-LD keeps its triples. Gives nothing if it is no node.
 */
export function tidy(top: Part, terms: Terms, audit: Audit): Part | undefined {
  const find = (part: Part, keyword: string): Part | undefined =>
    part.parts?.find(({ key }) => terms.meaningOf(key) === keyword);

  /** `key` is the one that leads to the part, through any arrays. */
  const visit = (part: Part, key: string, isTop: boolean): Part[] => {
    const meaning = terms.meaningOf(key);
    if (part.context || meaning === '@value' || terms.literal.has(key)) return [part];
    // PHP writes an empty object so. `salvage` would find it too, but slowly, and Omeka S has one in every item.
    if (part.key === '@reverse' && part.text === '[' && part.parts?.length === 0) {
      audit.note(part, 'repaired', 'An empty @reverse was ignored.');
      return [];
    }
    if (part.text === '[')
      return [{ ...part, parts: part.parts!.flatMap((item) => visit(item, key, isTop)) }];
    const isValue = !part.parts || find(part, '@list') || (find(part, '@value') && !find(part, '@id'));
    if (isTop && isValue) {
      if (part.text !== 'null')
        audit.note(part, 'skipped', 'No property leads to this value, so it is in no triple.');
      return [];
    }
    if (!part.parts)
      return [scalar(part, meaning === '@id' || meaning === '@type' || terms.links.has(key), meaning)];
    const isMap = terms.maps.has(key) && part.key === key;
    const parts = (isMap ? part.parts : membersOf(part)).flatMap((member) => {
      const inner = terms.meaningOf(member.key);
      return visit(member, isMap ? '' : member.key!, inner === '@graph' || (isTop && inner === '@set'));
    });
    return [{ ...part, parts }];
  };

  const scalar = (part: Part, isIri: boolean, meaning: string): Part => {
    if (meaning === '@id' && /^\d+$/.test(part.text)) {
      audit.note(part, 'repaired', 'An @id is a number; read as a text.');
      return { ...part, text: `"${part.text}"` };
    }
    if (!isIri || !PADDED.test(part.text)) return part;
    audit.note(part, 'repaired', 'The spaces around an IRI were left out.');
    return { ...part, text: part.text.replace(PADDED, '"$1$2"') };
  };

  /** Those of an object's members that can stand together. */
  const membersOf = (object: Part): Part[] => {
    const keep = (allowed: (meaning: string) => boolean, why: string): Part[] =>
      object.parts!.filter(
        (member) => allowed(terms.meaningOf(member.key)) || void audit.dropKey(member, why),
      );
    const value = find(object, '@value');
    if (value && !/^"/.test(find(object, '@id')?.text ?? ''))
      return tagged(
        value,
        keep((key) => BESIDE_VALUE.test(key), 'JSON-LD allows no such key beside @value'),
      );
    if (find(object, '@list') ?? find(object, '@set'))
      return keep((key) => BESIDE_LIST.test(key), 'JSON-LD allows no such key beside @list or @set');
    if (value)
      audit.note(value, 'repaired', 'A node has both @id and @value; the latter was read as rdf:value.');
    return keep(
      (key) => !isUnknownKeyword(key) && key !== '@language' && key !== '@direction',
      'JSON-LD has no such keyword for a node',
    ).map((member) => (member === value ? { ...member, key: `${RDF}value` } : member));
  };

  /** A value may have a datatype or, if it is a text, a language. */
  const tagged = (value: Part, members: Part[]): Part[] => {
    const [type, language] = ['@type', '@language'].map((keyword) =>
      find({ ...value, parts: members }, keyword),
    );
    const unset = [type, language].filter((member) => member?.text === 'null');
    for (const member of unset) audit.note(member!, 'repaired', `An empty ${member!.key} was ignored.`);
    const isTyped = type && !unset.includes(type);
    if (language && !unset.includes(language) && (isTyped || /^[-\dtf]/.test(value.text))) {
      const loser = isTyped && /string"$/i.test(type.text) ? type : language;
      audit.dropKey(loser, 'Only a text without a datatype can have a language');
      unset.push(loser);
    }
    return members.filter((member) => !unset.includes(member));
  };

  return visit(top, '', true)[0];
}
