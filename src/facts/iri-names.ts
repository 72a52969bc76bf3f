import { rowIdOf } from '../graph/table-iris.ts';
import type { Iri } from '../graph/term.ts';

/** Undoes percent-encoding, unless it is broken. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The words of an identifier, with their capitals: `IanMcKellen`, `Film_Red_2010`, `red-fox`. */
export function splitWords(identifier: string): string[] {
  // Where words are parted already, a hyphen or a capital within one is meant, as in `Jean-Luc_DiCaprio`.
  if (/[_ +]/.test(identifier)) return identifier.split(/[_ ]+|(?<=\p{L})\+(?=\p{L})/u).filter(Boolean);
  return identifier.split(
    /(?<=\p{Ll})(?<!Ma?c)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=\p{Ll}{2})-(?=\p{Ll}|\d+$)/u,
  );
}

const UUID = /[\da-f]{8}-[\da-f]{4}-/i;

/** Whether a text is a name to a reader, and not a number or a code such as "Q42", "n79021164" or "0". */
export const readsAsName = (text: string): boolean =>
  !UUID.test(text) &&
  !/^[a-z]+:\/\//i.test(text) &&
  (/(?<![\p{L}\p{N}])\p{L}[\p{L}\p{M}]+(?![\p{L}\p{N}])/u.test(
    text.replace(/^\p{L}{1,4}[-_:. ]?\d{3,}$/u, ''),
  ) ||
    /[\p{sc=Han}\p{sc=Hangul}]/u.test(text));

/** Parts of an address that say what to do or how to send it, but not what the thing is. */
const GENERIC =
  /^(download|view|index|default|show|details?|page|about|this|me|it|latest|export|data|file)(\.\w+)?$/i;
const CREATIVE_COMMONS = /^https?:\/\/creativecommons\.org\/(?:licenses|publicdomain)\/([\w-]+)\/([\d.]+)/;
const ADDRESS = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

/**
 * The telling end of an IRI, in words where it has any. An end that says little takes along what comes before it:
 * `film/72`, `licences/by/4.0`, `Rainfall/download (csv)`.
 */
export function nameInIri(iri: Iri): string {
  if (rowIdOf(iri)) return `Row ${rowIdOf(iri)}`;
  const [, licence, version] = CREATIVE_COMMONS.exec(iri) ?? [];
  if (licence) return `${licence === 'zero' ? 'CC0' : `CC ${licence.toUpperCase()}`} ${version}`;
  const [, host = '', path = iri.replace(/^(mailto|urn|tel|\w{1,3}):/, ''), query, fragment = ''] =
    ADDRESS.exec(iri) ?? [];
  const parts = [host.replace(/^www\./, ''), ...path.split(/[/#]/), fragment].filter(Boolean).map(decoded);
  const isTelling = (part: string): boolean =>
    /\p{L}[\p{L}-]{2}|\p{L}\d|[^\0-\x7f]/u.test(part) && !GENERIC.test(part);
  const last = parts.at(-1) ?? iri;
  let first =
    /^\p{L}+$/u.test(last) && !GENERIC.test(last) ? parts.length - 1 : parts.findLastIndex(isTelling);
  // What lies under a numbered thing is a part of it: `7/birth`.
  if (first === parts.length - 1 && first > 1 && /\d$/.test(parts[first - 1]) && /^[\p{Ll}_]+$/u.test(last))
    first--;
  const tail = parts.slice(Math.max(0, first));
  const isWords = tail.length === 1 && !(host && parts.length === 1) && !last.includes('@');
  const words = isWords ? splitWords(last).join(' ') : '';
  const name = readsAsName(words) ? words : tail.join('/') || iri;
  const values = query && [...new URLSearchParams(query)].map(([key, value]) => value || key).join(', ');
  return values ? `${name} (${values})` : name;
}
