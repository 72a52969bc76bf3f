import { undeclaredPrefixes } from './prefixes.ts';
import { bareText, opaqueParts } from './query-text.ts';

/**
 * Rewrites Oxigraph's message for the user. It lists every token that could have come next, which seldom says what is
 * wrong, so the common mistakes are looked for in the query itself. `prologue` is the line, if any, that was put before it.
 */
export function explainError(query: string, message: string, prologue: string = ''): string {
  const [, row, column, expected] = /^error at (\d+):(\d+): ([^]*)/.exec(message) ?? [];
  if (!row) return `The query failed: ${message}`;
  const line = Number(row) - (prologue ? 1 : 0);
  const prefix = undeclaredPrefixes(prologue + query).at(0);
  if (prefix !== undefined)
    return `The prefix “${prefix}:” is not declared. Add a line at the top that gives its namespace, as in PREFIX ${prefix}: <…>, or write IRIs in angle brackets.`;
  const relative = /\bbase\s*</i.test(query)
    ? undefined
    : opaqueParts(query).find((part) => /^<[^:]*>$/.test(part));
  if (relative)
    return `${relative} is a relative IRI, which SPARQL cannot name. Match it by its text: FILTER (STR(?x) = "${relative.slice(1, -1)}").`;
  // A broken rule of SPARQL, such as a variable that is not grouped, comes as a sentence among the expected tokens.
  const rule = /(?:^expected|,) (?:one of )?([A-Z][A-Za-z]+(?: [\w*()'-]+){3,})/.exec(expected)?.[1];
  if (rule) return `The query is not valid: ${rule}.`;
  const text = bareText(query);
  if (text.split('{').length !== text.split('}').length)
    return 'The query is not valid: its braces { } do not pair up.';
  const lines = query.trimEnd().split('\n');
  // The parser may get as far as the clauses that were added to the query.
  const isPastEnd = line > lines.length;
  const characters = [...lines[Math.min(Math.max(line, 1), lines.length) - 1]];
  const at = Math.min(isPastEnd ? Infinity : Number(column), characters.length);
  const near = characters
    .slice(Math.max(0, at - 30), at + 10)
    .join('')
    .trim();
  const place = isPastEnd
    ? `its end, on line ${lines.length}`
    : near
      ? `line ${line}, column ${at}`
      : `line ${line}`;
  return `The query is not valid SPARQL. The fault is at or before ${place}${near && `, near “${near}”`}.`;
}
