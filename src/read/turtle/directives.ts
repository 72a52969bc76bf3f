import { writeTerm } from '../../graph/rdf-text.ts';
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
  /** Where the file came from. */
  readonly base: string | undefined;
  private readonly namespaces = new Map<string, string>();
  private readonly declarations = new Map<string, string>();
  private baseDeclaration = '';
  private cached?: Bytes;

  constructor(base: string | undefined) {
    this.base = base;
  }

  /**
   * The directives to put before a batch. They have no line end, so Oxigraph's line numbers need no correction. The
   * same array comes back until a directive changes, so callers can compare it by identity.
   */
  get header(): Bytes {
    return (this.cached ??= toBytes(this.baseDeclaration + [...this.declarations.values()].join('')));
  }

  namespace(prefix: string): string | undefined {
    return this.namespaces.get(prefix);
  }

  /** Oxigraph resolves the IRI, and so also judges the directive. Gives its objection, if it has one. */
  apply({ prefix, iri }: Directive): string | undefined {
    if (iri === undefined || (prefix !== undefined && iri === this.namespace(prefix))) return undefined;
    const name = prefix ?? '';
    const probe = `${this.baseDeclaration}@prefix ${name}: <${iri}> . <a:s> <a:p> ${name}: .`;
    const rows = parse(probe, { format: 'ttl', base: this.base }, () => {});
    if (isRejection(rows)) return rows.cause;
    const resolved = toText(rows[0].bytes, rows[0].spans[4], rows[0].spans[5]);
    if (prefix === undefined) this.baseDeclaration = `@base ${writeTerm(resolved)} . `;
    else {
      this.namespaces.set(prefix, resolved);
      this.declarations.set(prefix, `@prefix ${prefix}: ${writeTerm(resolved)} . `);
    }
    this.cached = undefined;
    return undefined;
  }
}
