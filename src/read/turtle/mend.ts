import { writeTerm } from '../../graph/rdf-text.ts';

const STRING = String.raw`"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"""|'''[^'\\]*(?:(?:\\[^]|'(?!''))[^'\\]*)*'''|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'`;
const LOOSE_LOCAL = String.raw`(?:\\.|[^\s"<>[\]{};,^|#]|(?<!\.)#|,(?![\w.-]*:|[\s"'<[(]|$))*`;

/** Splits a statement as its author probably meant it, which is more forgiving than Turtle. */
const TOKEN = new RegExp(
  String.raw`(?<string>${STRING})(?:@(?<tag>[^\s.,;<>()[\]{}]*))?|<<|<(?<iri>[^<>\r\n]*)>|#[^\r\n]*|(?<prefix>[\p{L}\p{N}_.-]*):(?<local>${LOOSE_LOCAL})|[\p{L}\p{N}_]+|\S`,
  'gu',
);

const NAME_CHARACTER = String.raw`[\w:.\-\u00b7\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u037d\u037f-\u1fff\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]`;
const VALID_LOCAL = new RegExp(
  String.raw`^(?![.\-\u00b7])(?:${NAME_CHARACTER}|%[\da-fA-F]{2}|\\[!#-/;=?@_~])*$`,
  'u',
);
const VALID_TAG = /^[a-z]+(-[a-z\d]+)*(--(ltr|rtl))?$/i;

export interface Mended {
  text: string;
  /** What was changed, in sentences. */
  changes: string[];
}

/** Rewrites the names, IRIs and language tags that Turtle forbids but whose meaning is plain. */
export function mendTokens(statement: string, namespaceOf: (prefix: string) => string | undefined): Mended {
  const changes: string[] = [];
  const text = statement.replace(TOKEN, (token: string, ...rest: unknown[]) => {
    const { string, tag, iri, prefix, local } = rest.at(-1) as Record<string, string | undefined>;
    if (tag !== undefined && !VALID_TAG.test(tag)) {
      const parts =
        tag
          .normalize('NFD')
          .replace(/\p{M}/gu, '')
          .match(/[a-z\d]+/gi) ?? [];
      const mended = parts.length === 0 ? '' : `@${/\d/.test(parts[0]!) ? 'x-' : ''}${parts.join('-')}`;
      changes.push(`The language tag @${tag} is not valid; ${mended ? `read as ${mended}` : 'left out'}.`);
      return string + mended;
    }
    const escaped = iri?.replace(/\\(?!u[\da-fA-F]{4}|U[\da-fA-F]{8})/g, '\\u005C');
    if (escaped !== iri) {
      changes.push(`${token} has a backslash that is no escape; kept as a backslash.`);
      return `<${escaped}>`;
    }
    const namespace = prefix === undefined ? undefined : namespaceOf(prefix);
    if (namespace === undefined || local === undefined) return token;
    const name = withoutPunctuation(local);
    if (VALID_LOCAL.test(name) || count(name, '(') !== count(name, ')')) return token;
    const whole = namespace + name.replace(/\\(.)/g, '$1');
    changes.push(`${prefix}:${name} is not a valid prefixed name; read as <${whole}>.`);
    return writeTerm(whole) + local.slice(name.length);
  });
  return { text, changes };
}

const count = (text: string, character: string): number => text.split(character).length - 1;

/** Leaves off what ends the statement or a list, rather than the name. */
function withoutPunctuation(local: string): string {
  let name = local;
  while (/(?<!\\)\.$/.test(name) || (/(?<!\\)\)$/.test(name) && count(name, ')') > count(name, '(')))
    name = name.slice(0, -1);
  return name;
}

/**
 * Where a statement that lacks its dot may have run into the next: at a line that is indented no deeper than the first
 * and begins with a term. Unless `eager`, the line before must not simply go on in it.
 */
export function findCuts(statement: string, indent: number, eager: boolean): number[] {
  const cuts: number[] = [];
  let previous = { token: '', end: 0, indent };
  for (const { 0: token, index } of statement.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    const breaks = statement.slice(previous.end, index).split(/\r\n?|\n/);
    const startsLine = breaks.length > 1;
    const own = startsLine ? breaks[breaks.length - 1].length : previous.indent;
    const setApart = breaks.length > 2 || previous.indent > own;
    const goesOn = /^[;,[(]$/.test(previous.token) && !(previous.token === ';' && setApart);
    if (startsLine && own <= indent && !/^[.;,\])"']/.test(token) && (eager || !goesOn)) cuts.push(index);
    previous = { token, end: index + token.length, indent: own };
  }
  return cuts;
}
