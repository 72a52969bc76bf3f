import { checkLimit, type Limits } from '../limits.ts';
import {
  hasAttribute,
  hasText,
  isCapitalised,
  isElement,
  localOf,
  prefixOf,
  type XmlElement,
} from './markup.ts';
import { BARE_BRACKET, readToken, type Source, type Token } from './tokens.ts';

export const XML_DECLARATION = /^<\?xml\s/;
export const CUT_OFF = 'The file ends here, before its elements do, so it is probably cut off.';

/** HTML's elements that have no end tag. */
const VOID = /^(br|hr|img)$/i;

/** Such as an e-mail address or the `<String>` of `List<String>`, if it is in a text and never closed. */
const isBracketedWord = ({ name, attributes }: XmlElement): boolean =>
  !prefixOf(name) && attributes.size === 0 && !VOID.test(name);

/**
 * Parses the element that `first` starts, and mends tags that do not pair up. Gives nothing if more text is needed.
 * `element` is absent if the file ends before any of it is whole.
 */
export function readElement(
  source: Source,
  first: Token & { kind: 'start' },
  limits: Limits,
): { element?: XmlElement; end: number; cutOff?: true } | undefined {
  const { text, flaw } = source;
  const { element } = first;
  const open = first.empty ? [] : [element];
  /** Ends the open elements below `depth`, whose end tags are missing. */
  const abandon = (depth: number): void => {
    while (open.length > depth) {
      const unclosed = open.pop()!;
      const siblings = open.at(-1)?.children ?? [];
      if (isBracketedWord(unclosed) && siblings.some(hasText)) {
        flaw(unclosed.at, 'repaired', BARE_BRACKET);
        siblings.splice(-1, 1, { text: `<${unclosed.name}>`, at: unclosed.at }, ...unclosed.children);
        continue;
      }
      flaw(unclosed.at, 'repaired', `<${unclosed.name}> is never closed; an end tag was added.`);
      for (const sibling of swallowedBy(unclosed, open.at(-1))) siblings.push(sibling);
    }
  };
  let at = first.end;
  let tags = 0;
  while (open.length > 0) {
    const token = readToken(source, at);
    const parent = open.at(-1)!;
    if (!token) {
      if (!source.final) return undefined;
      flaw(Math.max(parent.children.at(-1)?.at ?? 0, parent.at, text.lastIndexOf('<')), 'skipped', CUT_OFF);
      return { element: withoutCutValue(open), end: text.length, cutOff: true };
    }
    if (beginsNext(token, open, text)) {
      abandon(0);
      break;
    }
    if (token.kind === 'text') parent.children.push(token.node);
    else if (token.kind === 'start') {
      checkLimit(limits, 'rewrittenTags', ++tags);
      parent.children.push(token.element);
      if (!token.empty) checkLimit(limits, 'depth', open.push(token.element));
    } else {
      const depth = open.findLastIndex(({ name }) => name === token.name);
      if (depth >= 0) {
        abandon(depth + 1);
        open.pop();
      } else if (isStray(token.name, parent)) {
        flaw(at, 'repaired', `</${token.name}> closes nothing, and was ignored.`);
      } else {
        flaw(at, 'repaired', `</${token.name}> comes where </${parent.name}> is expected; read as that.`);
        open.pop();
      }
    }
    at = token.end;
  }
  return { element, end: at };
}

/** Whether the token belongs after the top-level element: to the next one, the root or another document. */
function beginsNext(token: Token, open: XmlElement[], text: string): boolean {
  if (token.kind === 'text') return XML_DECLARATION.test(token.node.aside ?? '');
  if (token.kind === 'end')
    return localOf(token.name) === 'RDF' && !open.some(({ name }) => name === token.name);
  const { element } = token;
  const indentOf = ({ at }: XmlElement): string | undefined =>
    /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, at - 100), at))?.[1];
  return (
    isCapitalised(element) &&
    hasAttribute(element, /^about$/) &&
    indentOf(element) !== undefined &&
    indentOf(element) === (indentOf(open[0]) ?? indentOf(element)) &&
    // Valid RDF/XML has no node directly in a node, or after text, except in an XML literal.
    (open.length === 1 || hasText(open.at(-1)!.children[0] ?? element)) &&
    !open.some((outer) => hasAttribute(outer, /^(parseType|datatype)$/))
  );
}

/** Whether an end tag that matches no open element is one too many, rather than the parent's misspelt. */
function isStray(name: string, parent: XmlElement): boolean {
  if (localOf(name).toLowerCase() === localOf(parent.name).toLowerCase()) return false;
  const isDoubled = parent.children.findLast(isElement)?.name === name;
  const isHtml = !prefixOf(name) && prefixOf(parent.name) !== '';
  const endsProperty = /^\p{Ll}/u.test(localOf(name)) && isCapitalised(parent);
  return isDoubled || isHtml || endsProperty;
}

/** Takes out of an unclosed property what follows its one value, since that was meant for its parent. */
function swallowedBy(unclosed: XmlElement, parent: XmlElement | undefined): XmlElement['children'] {
  const { name, children } = unclosed;
  if (VOID.test(name) && parent) return children.splice(0);
  const first = children.findIndex(isElement);
  const holdsMany = isCapitalised(unclosed) || hasAttribute(unclosed, /^(about|parseType)$/);
  if (!parent || first < 0 || holdsMany) return [];
  const hasValue = hasAttribute(unclosed, /^(resource|nodeID)$/) || children.slice(0, first).some(hasText);
  const rest = children.splice(hasValue ? first : first + 1);
  const last = children.at(-1);
  if (last && !isElement(last)) last.text = last.text.trimEnd();
  return rest;
}

/** Leaves out the value in which the file ends, since it may be incomplete. */
function withoutCutValue(open: XmlElement[]): XmlElement | undefined {
  const isWhole = (element: XmlElement): boolean =>
    hasAttribute(element, /^about$/) || (element.children.some(isElement) && !element.children.some(hasText));
  while (open.length > 0 && !isWhole(open.at(-1)!)) {
    open.pop();
    open.at(-1)?.children.pop();
  }
  return open[0];
}
