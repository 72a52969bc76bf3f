/** Strings, IRIs, comments and escapes: the places where a keyword or a brace means nothing. */
const OPAQUE =
  /"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|<(?:[^<>"{}|^`\\\s]|\\[uU])*>|#.*|\\./g;

export const opaqueParts = (query: string): string[] => query.match(OPAQUE) ?? [];

/** The query with its opaque parts turned into spaces, so that a position in it is the same position in the query. */
export const bareText = (query: string): string => query.replace(OPAQUE, (found) => ' '.repeat(found.length));

/** Variables and prefixed names, either of which may be spelt like a keyword. */
const NAME = /[?$][\p{L}\p{M}\p{N}_]+|(?:\p{L}[\p{L}\p{M}\p{N}_.-]*)?:[\p{L}\p{M}\p{N}_.:%-]*/gu;

/** Like `bareText`, with names hidden and all inside braces blanked too: what is left belongs to the outermost query. */
function outerText(query: string): string {
  let depth = 0;
  const nameless = bareText(query).replace(NAME, (found) => '?'.repeat(found.length));
  return nameless.replace(/[{}]|[^{}]+/g, (found) => {
    if (found === '{') depth++;
    if (found === '}') depth--;
    return depth > 0 || found === '}' ? ' '.repeat(found.length) : found;
  });
}

/** Matches one of the `|`-separated words. A number may touch it, as in `OFFSET 1LIMIT 3`. */
const keyword = (words: string, after = ''): RegExp =>
  new RegExp(`(?<![\\p{L}_])(${words})(?![\\p{L}_])${after}`, 'iu');

const FORM = keyword('select|ask|construct|describe|insert|delete|load|clear|drop|create|copy|move|add|with');
const LIMIT = keyword('limit', '\\s*(\\d+)');
const OFFSET = keyword('offset', '\\s*(\\d+)');
const VALUES = keyword('values');

/** The keyword that says what a query does, in lower case. */
export const formOf = (query: string): string | undefined => FORM.exec(outerText(query))?.[1].toLowerCase();

export const selectsAll = (query: string): boolean =>
  keyword('select', '\\s*(distinct|reduced)?\\s*\\*').test(outerText(query));

/**
 * Narrows a query to `count` of its solutions after the first `skip`, within any LIMIT and OFFSET that it has. Those
 * are blanked rather than cut out, so that the position in a syntax error still fits the user's text.
 */
export function sliceOf(query: string, skip: number, count: number): string {
  const outer = outerText(query);
  const [limit, offset] = [LIMIT.exec(outer), OFFSET.exec(outer)];
  let text = query;
  for (const { index, 0: found } of [limit, offset].filter((clause) => clause !== null))
    text = text.slice(0, index) + found.replace(/./g, ' ') + text.slice(index + found.length);
  const rows = Math.max(0, Math.min(count, Number(limit?.[2] ?? Infinity) - skip));
  const clauses = `LIMIT ${rows} OFFSET ${BigInt(offset?.[2] ?? 0) + BigInt(skip)}`;
  // The grammar wants LIMIT before a closing VALUES block.
  const values = VALUES.exec(outer)?.index;
  return values === undefined
    ? `${text}\n${clauses}`
    : `${text.slice(0, values)}${clauses} ${text.slice(values)}`;
}
