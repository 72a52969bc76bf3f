import { decodeHTMLStrict } from 'entities/decode';
import type { Action } from '../report.ts';

/** Attribute values and texts are decoded. `at` is the offset in the text that was parsed. */
export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlNode[];
  at: number;
}

export interface XmlText {
  text: string;
  at: number;
  /** A comment or processing instruction as written, which only an XML literal keeps. Its `text` is empty. */
  aside?: string;
}

export type XmlNode = XmlElement | XmlText;

/** Is told of what was not read as written, and at which offset. */
export type Flaw = (at: number, action: Action, cause: string) => void;

export const NAME = String.raw`[\p{L}_][^\s<>/"'=&;,()]*`;
export const QUOTED = `"[^"]*"|'[^']*'`;

const NAME_START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;
/** What `rdf:ID` and `rdf:nodeID` may hold. */
export const XML_NAME = new RegExp(
  String.raw`^[${NAME_START}][\u0300-\u036f${NAME_START}\d.\xb7\u203f\u2040-]*$`,
  'u',
);

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const REFERENCE = /(?:&#(?:\d+|x[\da-fA-F]+);)+|&([\p{L}_][\p{L}\p{N}_:.-]*);|&/gu;

export const isElement = (node: XmlNode): node is XmlElement => 'name' in node;
export const hasText = (node: XmlNode): boolean => !isElement(node) && /[^ \t\r\n]/.test(node.text);
export const localOf = (name: string): string => name.slice(name.indexOf(':') + 1);
export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));
/** The attribute that declares a prefix, or the default namespace. */
export const declarationOf = (prefix: string): string => (prefix ? `xmlns:${prefix}` : 'xmlns');

/** Classes are capitalised by custom, and properties are not. Only repairs rely on that. */
export const isCapitalised = ({ name }: XmlElement): boolean => /^\p{Lu}/u.test(localOf(name));
export const hasAttribute = ({ attributes }: XmlElement, local: RegExp): boolean =>
  [...attributes.keys()].some((name) => local.test(localOf(name)) && prefixOf(name) !== 'xmlns');

export const escape = (text: string): string => text.replace(/[&<>"]/g, (found) => ESCAPES[found]);

export const startTag = ({ name, attributes }: XmlElement): string =>
  `<${name}${Array.from(attributes, ([key, value]) => ` ${key}="${escape(value)}"`).join('')}>`;

export const write = (node: XmlNode): string =>
  isElement(node)
    ? `${startTag(node)}${node.children.map(write).join('')}</${node.name}>`
    : escape(node.text);

/** Expands the references in a text or an attribute's value that begins at `at`. */
export function decodeReferences(
  raw: string,
  at: number,
  entities: ReadonlyMap<string, string>,
  flaw: Flaw,
): string {
  if (!raw.includes('&')) return raw;
  return raw.replace(REFERENCE, (found: string, name: string | undefined, offset: number) => {
    const repaired = (text: string, cause: string): string => (flaw(at + offset, 'repaired', cause), text);
    if (found === '&') return repaired('&', 'A bare “&” was read as “&amp;”.');
    if (name === undefined) {
      const codes = found.match(/x?[\da-f]+/gi)!.map((digits) => Number(`0${digits}`));
      const text = codes.map((code) =>
        code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ud800',
      );
      if (!text.some((character) => /\p{Cs}/u.test(character))) return text.join('');
      // Some exporters write an emoji as two references, one for each half of its UTF-16 form.
      const joined = text.join('').replace(/\p{Cs}/gu, '\ufffd');
      return repaired(joined, `${found} is not valid XML; read as “${joined}”.`);
    }
    const declared = PREDEFINED.get(name) ?? entities.get(name);
    if (declared !== undefined) return declared;
    const html = decodeHTMLStrict(found);
    return html === found
      ? repaired(found, `The entity ${found} is not declared; kept as it is written.`)
      : repaired(html, 'An entity that only HTML defines, such as &nbsp;, was read as in HTML.');
  });
}
