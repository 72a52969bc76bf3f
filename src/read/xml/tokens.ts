import { decodeReferences, NAME, QUOTED, type Flaw, type XmlElement, type XmlText } from './markup.ts';

/** The part of a file that has arrived. */
export interface Source {
  text: string;
  /** Whether no more follows. */
  final: boolean;
  entities: ReadonlyMap<string, string>;
  flaw: Flaw;
}

export type Token = { end: number } & (
  | { kind: 'start'; element: XmlElement; empty: boolean }
  | { kind: 'end'; name: string }
  | { kind: 'text'; node: XmlText }
);

const START_TAG = new RegExp(String.raw`<(${NAME})((?:\s+${NAME}\s*=\s*(?:${QUOTED}))*)\s*(/?)>`, 'uy');
/** It has lost a quote, a space or its “>”. The `=` or the prefix tells it from text such as “a <b, c> d”. */
const BROKEN_TAG = new RegExp(
  String.raw`<(${NAME})(\s[^<>=]*=[^<>]*?|(?<=:\w+)\s[^<>]*?)\s*(/?)(?:>|(?=<))`,
  'uy',
);
const END_TAG = new RegExp(String.raw`</(${NAME})(?:\s*(>)|(?=\s*<))`, 'uy');
const ATTRIBUTE = new RegExp(String.raw`(${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)')`, 'gu');
/** A value runs to the quote that the next attribute, or the end of the tag, follows. */
const BROKEN_ATTRIBUTE = new RegExp(
  String.raw`(${NAME})\s*=\s*["'“]?([^]*?)(?:["'”]?\s*$|(?:["'”]\s*|\s+)(?=${NAME}\s*=\s*["'“])|\s+(?=\w+:\w+=))`,
  'gu',
);
export const BARE_BRACKET = 'A bare “<” was read as “&lt;”.';
const CDATA = '<![CDATA[';
const SECTIONS = [
  ['<!--', '-->'],
  [CDATA, ']]>'],
  ['<?', '?>'],
];
/** How much text must follow a tag that does not parse, before it counts as broken rather than incomplete. */
const LOOKAHEAD = 1 << 16;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads a tag or a text, however broken. Gives nothing if the source ends first. */
export function readToken(source: Source, at: number): Token | undefined {
  const { text, final, entities, flaw } = source;
  const textToken = (content: string, end: number, aside?: string): Token => ({
    kind: 'text',
    node: { text: content, at, aside },
    end,
  });
  if (text[at] !== '<') {
    const next = text.indexOf('<', at);
    const end = next < 0 ? text.length : next;
    if (next < 0 && (!final || at === end)) return undefined;
    return textToken(decodeReferences(text.slice(at, end), at, entities, flaw), end);
  }
  const tag = matchAt(START_TAG, text, at);
  if (tag) return startToken(source, tag, ATTRIBUTE);
  const endTag = matchAt(END_TAG, text, at);
  if (endTag) {
    if (!endTag[2]) flaw(at, 'repaired', `The end tag </${endTag[1]}> lacks its “>”; one was added.`);
    return { kind: 'end', name: endTag[1], end: at + endTag[0].length };
  }
  const [opener, closer] = SECTIONS.find(([mark]) => text.startsWith(mark, at)) ?? [];
  if (opener && closer) {
    const close = text.indexOf(closer, at + opener.length);
    const end = close + closer.length;
    if (close >= 0 && opener === CDATA) return textToken(text.slice(at + opener.length, close), end);
    if (close >= 0) return textToken('', end, text.slice(at, end));
    if (!final) return undefined;
    flaw(at, 'repaired', `“${opener}” is never closed with “${closer}”, and was ignored.`);
    return textToken('', at + opener.length);
  }
  if (!text.includes('<', at + 1) && !(final && text.includes('>', at))) return undefined;
  if (!final && text.length - at < LOOKAHEAD) return undefined;
  const broken = matchAt(BROKEN_TAG, text, at);
  if (broken) {
    flaw(
      at,
      'repaired',
      'This tag is not valid XML; it was read for its name and whatever attributes have a value.',
    );
    return startToken(source, broken, BROKEN_ATTRIBUTE);
  }
  flaw(at, 'repaired', BARE_BRACKET);
  return textToken('<', at + 1);
}

function startToken({ entities, flaw }: Source, tag: RegExpExecArray, pattern: RegExp): Token {
  const { 0: whole, 1: name, 2: written, 3: slash, index: at } = tag;
  const attributes = new Map<string, string>();
  for (const { 1: key, 2: double, 3: single, index } of written.matchAll(pattern)) {
    const place = at + 1 + name.length + index;
    const value = decodeReferences(double ?? single, place + key.length + 2, entities, flaw);
    if (!attributes.has(key)) attributes.set(key, value);
    else if (attributes.get(key) === value) flaw(place, 'repaired', `${key} is given twice; read once.`);
    else flaw(place, 'skipped', `${key} is given twice; only the first was read.`);
  }
  const element = { name, attributes, children: [], at };
  return { kind: 'start', element, empty: slash === '/', end: at + whole.length };
}
