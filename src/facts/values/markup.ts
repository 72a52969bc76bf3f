import { RDF } from '../../graph/namespaces.ts';
import type { Literal } from '../../graph/term.ts';

const MARKUP_TYPES = [`${RDF}HTML`, `${RDF}XMLLiteral`];
/** A closing tag, a break or an entity. A lone `<T>` or `a < b` is someone's text. */
const LOOKS_MARKED =
  /<\/(p|a|b|i|u|em|strong|span|div|li|code|su[bp]|h\d|jats:\w+)>|<br\s*\/?>|<p>|&(amp|nbsp|quot|#\d+);/i;
const BLOCK = /<\/?(\w+:)?(p|br|div|li|ul|ol|tr|td|h\d|blockquote|title)\b[^<>]*>/gi;
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    ndash: '–',
    mdash: '—',
    hellip: '…',
    lsquo: '‘',
    rsquo: '’',
    ldquo: '“',
    rdquo: '”',
    szlig: 'ß',
    copy: '©',
    deg: '°',
  }),
);
/** `&eacute;` is a letter and the name of its accent. */
const ACCENTS = new Map(
  Object.entries({
    grave: '\u0300',
    acute: '\u0301',
    circ: '\u0302',
    tilde: '\u0303',
    uml: '\u0308',
    ring: '\u030a',
    cedil: '\u0327',
  }),
);

function characterOf(entity: string, name: string): string {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  }
  const accent = ACCENTS.get(name.slice(1));
  return ENTITIES.get(name) ?? (accent ? (name[0] + accent).normalize() : entity);
}

const withoutMarkup = (text: string): string =>
  text
    .replace(BLOCK, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?\w+);/g, characterOf)
    .replace(/\s+/g, ' ')
    .trim();

/** A literal's text, without markup if its datatype says that it has some. `&#169;` is never meant as it stands. */
export const plainText = ({ text, datatype = '' }: Literal): string =>
  MARKUP_TYPES.includes(datatype) ? withoutMarkup(text) : text.replace(/&(#\w+);/g, characterOf);

/** Descriptions often hold HTML, or Markdown and wiki links, without saying so. */
export function plainProse(literal: Literal): string {
  const text = LOOKS_MARKED.test(literal.text) ? withoutMarkup(literal.text) : plainText(literal);
  return text.replace(/\[\[(\p{L}[^[\]|]*)\]\]|\[([^[\]]+)\]\((?:https?:|\/)[^\s()]*\)/gu, '$1$2');
}

/** A text without its markup and the web addresses within it. */
export const wordsOnly = (literal: Literal): string => {
  if (!/[<&[]|:\/\//.test(literal.text)) return literal.text;
  const text = /<[a-z]+ [a-z-]+=/i.test(literal.text) ? withoutMarkup(literal.text) : plainProse(literal);
  return text.replace(/\b[a-z]+:\/\/\S+/gi, ' ').trim() || text;
};
