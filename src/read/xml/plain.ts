import { checkLimit, type Limits } from '../limits.ts';
import { QUOTED } from './markup.ts';

// Oxigraph passes over some attributes without a word, and misreads others. So only the forms listed here go to it
// unparsed. They are those that it either reads rightly or rejects, and they make up nearly all of real files.

const NAME = String.raw`[^\s<>/"'=!?]+`;
const PREFIX = String.raw`[\w.-]+:`;
const IS = String.raw`\s*=\s*`;
const TRIMMED = String.raw`(?:"(?!\s)[^"<]*(?<!\s)"|'(?!\s)[^'<]*(?<!\s)')`;
const SETTING = String.raw`\s+(?:xml:lang|xmlns(?::${NAME})?|xml:base(?=${IS}.\w+:))${IS}(?:${QUOTED})`;
const ID = String.raw`\s+${PREFIX}(?:about|ID|nodeID)${IS}${TRIMMED}`;
const LITERAL = String.raw`\s+(?!xml:)${PREFIX}(?!about|ID|nodeID|resource|datatype|parseType|bagID)${NAME}${IS}(?:${QUOTED})`;
const VALUE = String.raw`\s+${PREFIX}(?:(?:resource|nodeID|datatype)${IS}${TRIMMED}|parseType${IS}["'](?:Resource|Collection)["'])`;

const NODE_TAG = new RegExp(String.raw`<${NAME}(?:${ID}|${SETTING}|${LITERAL})*\s*/?>`, 'y');
const PROPERTY_TAG = new RegExp(String.raw`<${NAME}(?:${SETTING})*(?:${VALUE}(?:${SETTING})*)?\s*/?>`, 'y');
const HOLDS_PROPERTIES = /parseType\s*=\s*.Resource/;

const [SPACE, BANG, SLASH, GREATER] = Array.from(' !/>', (character) => character.charCodeAt(0));

/**
 * The end of the node element at `at`, if its tags pair up and all have a common form. `incomplete` says that they do so
 * as far as the text goes.
 */
export function plainEnd(text: string, at: number, limits: Limits): number | 'incomplete' | 'unusual' {
  const giveUp = (place: number): 'incomplete' | 'unusual' =>
    text.includes('<', place + 1) ? 'unusual' : 'incomplete';
  let tags = 0;
  /** For each open element: where its name begins, and whether its children are properties rather than nodes. */
  const names: number[] = [];
  const holdsProperties: boolean[] = [];
  for (let end = at; at >= 0; at = text.indexOf('<', end)) {
    const next = text.charCodeAt(at + 1);
    const isProperty = holdsProperties.at(-1) ?? false;
    if (next === SLASH) {
      let name = names.pop();
      if (name === undefined) return giveUp(at);
      holdsProperties.pop();
      for (end = at + 2; inName(text.charCodeAt(name)); end++, name++)
        if (text.charCodeAt(end) !== text.charCodeAt(name)) return giveUp(at);
      if (text.charCodeAt(end++) !== GREATER) return giveUp(at);
    } else if (next === BANG) {
      // Oxigraph reads a text only if it comes in one piece, so a comment must not be in one, and CDATA must be all of it.
      const isComment = isProperty && text.startsWith('<!--', at);
      if (!isComment && !(at === end && names.length > 0 && text.startsWith('<![CDATA[', at)))
        return giveUp(at);
      end = text.indexOf(isComment ? '-->' : ']]>', at + 4) + 3;
      if (end < 3) return 'incomplete';
      if (!isComment && !text.startsWith('</', end)) return giveUp(end);
    } else {
      const pattern = isProperty ? PROPERTY_TAG : NODE_TAG;
      pattern.lastIndex = at;
      if (!pattern.test(text)) return giveUp(at);
      end = pattern.lastIndex;
      if (isProperty && ++tags > limits.statementValues) checkLimit(limits, 'statementValues', tags);
      if (text.charCodeAt(end - 2) !== SLASH) {
        checkLimit(limits, 'depth', names.push(at + 1));
        holdsProperties.push(!isProperty || HOLDS_PROPERTIES.test(text.slice(at, end)));
      }
    }
    if (names.length === 0) return end;
  }
  return 'incomplete';
}

const inName = (code: number): boolean => code > SPACE && code !== GREATER;
