import { writeTerm } from '../../../rdf-text.ts';
import { toBytes, toText, type Bytes } from '../bytes.ts';
import { isRejection, parse } from '../parse.ts';

export interface Directive {
  /** Absent for `@base`. */
  prefix?: string;
  /** As written. Absent for `@version`, which changes nothing. */
  iri?: string;
  /** Whether it has its dot, or lacks one, as its keyword demands. */
  wellFormed: boolean;
}

const GAP = String.raw`(?:\s|#[^\r\n]*[\r\n])*`;
const PREFIX = String.raw`(?:[^\s\d:#<>"'.,;_-][^\s:#<>"',;]*)?`;
const DIRECTIVE = new RegExp(
  String.raw`^(@?)(?:prefix${GAP}(${PREFIX}):${GAP}<([^>]*)>|base${GAP}<([^>]*)>|version${GAP}["'].*["'])${GAP}(\.?)$`,
  'i',
);

export function parseDirective(text: string): Directive | undefined {
  const match = DIRECTIVE.exec(text);
  if (!match) return undefined;
  const [, at, prefix, namespace, base, dot] = match;
  return {
    prefix,
    iri: namespace ?? base,
    wellFormed: at ? dot !== '' && /^@[a-z]+\b/.test(text) : dot === '',
  };
}

/** The prefixes and the base in force, which every batch must be given anew. */
export class Scope {
  base: string | undefined;
  private readonly namespaces = new Map<string, string>();
  private readonly declarations = new Map<string, string>();
  private cached?: Bytes;

  constructor(base: string | undefined) {
    this.base = base;
  }

  get header(): Bytes {
    return (this.cached ??= toBytes([...this.declarations.values()].join('')));
  }

  namespace(prefix: string): string | undefined {
    return this.namespaces.get(prefix);
  }

  /** Oxigraph resolves the IRI, and so also judges the directive. Gives its objection, if it has one. */
  apply({ prefix, iri }: Directive): string | undefined {
    if (iri === undefined || iri === (prefix === undefined ? this.base : this.namespace(prefix)))
      return undefined;
    const name = prefix ?? '';
    const probe = `@prefix ${name}: <${iri}> . <a:s> <a:p> ${name}: .`;
    const rows = parse(probe, { format: 'ttl', base: this.base }, () => {});
    if (isRejection(rows)) return rows.cause;
    const resolved = toText(rows[0].bytes, rows[0].spans[4], rows[0].spans[5]);
    if (prefix === undefined) {
      const refused = parse('', { format: 'ttl', base: resolved }, () => {});
      if (isRejection(refused)) return refused.cause;
      this.base = resolved;
      return undefined;
    }
    this.namespaces.set(prefix, resolved);
    // On one line with what follows, so that Oxigraph's line numbers need no correction.
    this.declarations.set(prefix, `@prefix ${prefix}: ${writeTerm(resolved)} . `);
    this.cached = undefined;
    return undefined;
  }
}
