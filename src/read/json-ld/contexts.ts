import { baseOf } from '../base.ts';
import type { Reading } from '../reading.ts';
import { MissingContext, Refusal } from '../refusal.ts';
import { isSchemaOrg, schemaOrgContext, type Coercions } from './schema-org.ts';
import { isObject, Terms } from './terms.ts';

type Definitions = Record<string, unknown>;

const SCOPED = '@context';

/** Where the text of a remote context can come from without a request. */
export interface ContextSources {
  /** By URL: what the user agreed to fetch, or supplied when asked. */
  byUrl: Record<string, string>;
  /** By file name: contexts that were dropped or packed with the data. */
  byName: Map<string, string>;
  schemaOrg?: Coercions;
}

/** The JSON of a `@context` value, with all remote contexts written out. Equal contexts share it, and so its repairs. */
export interface Inlined {
  text: string;
}

/** The top-level keys and values of a JSON document, if `@context` is among them. */
export function contextDocumentOf(text: string): Definitions | undefined {
  try {
    const json: unknown = JSON.parse(text.trim());
    return isObject(json) && '@context' in json ? json : undefined;
  } catch {
    return undefined;
  }
}

/** The last part of a URL or a file's name, by which a context's file is matched to its URL. */
export const stemOf = (path: string): string => path.replace(/\/$/, '').replace(/.*\/|\.json(ld)?$/g, '');

/** Oxigraph cannot fetch, so every remote context is written out where it is named. */
export class ContextInliner {
  readonly terms = new Terms();
  private readonly sources: ContextSources;
  private readonly keys: ReadonlySet<string>;
  private readonly reading: Reading;
  private readonly inlined = new Map<string, Inlined>();
  private readonly remote = new Map<string, unknown[]>();

  /** `keys` are all that the file uses. */
  constructor(sources: ContextSources, keys: ReadonlySet<string>, reading: Reading) {
    this.sources = sources;
    this.keys = keys;
    this.reading = reading;
  }

  /** Takes the JSON text of a `@context` value. */
  inline(text: string): Inlined {
    let inlined = this.inlined.get(text);
    if (inlined === undefined) {
      inlined = { text: JSON.stringify(this.resolveWhole(JSON.parse(text), this.reading.base, [])) };
      this.inlined.set(text, inlined);
    }
    return inlined;
  }

  /** JSON-LD heeds `@propagate` only in a context that is not in an array. */
  private resolveWhole(context: unknown, base: string, trail: string[]): unknown {
    const resolved = this.resolve(context, base, trail);
    return resolved.length === 1 && !Array.isArray(context) ? resolved[0] : resolved;
  }

  /** `trail` has the URLs of the contexts that led here, and SCOPED where a term's own context did. */
  private resolve(context: unknown, base: string, trail: string[]): unknown[] {
    if (Array.isArray(context)) return context.flatMap((part) => this.resolve(part, base, trail));
    if (typeof context === 'string') return this.fetched(context, base, trail);
    if (!isObject(context)) return [context];
    const { '@import': imported, ...own } = context;
    const definitions: Definitions = Object.assign(
      {},
      ...(typeof imported === 'string' ? this.fetched(imported, base, trail) : []),
    );
    for (const [term, value] of Object.entries(own)) {
      // A remote context has no say in the base.
      if (term === '@base' && trail.length > 0) continue;
      if (typeof value === 'string' && /[/#]$/.test(value) && !term.startsWith('@'))
        this.reading.declare(term, value);
      this.terms.define(term, value);
      const scoped = isObject(value) && '@context' in value;
      definitions[term] = scoped
        ? {
            ...value,
            '@context': this.resolveWhole(
              value['@context'],
              base,
              trail.length > 0 ? [...trail, SCOPED] : trail,
            ),
          }
        : value;
    }
    return [definitions];
  }

  private fetched(reference: string, base: string, trail: string[]): unknown[] {
    const url =
      URL.canParse(reference) || !URL.canParse(reference, base) ? reference : new URL(reference, base).href;
    // A term may have the context that defines it as its own. That one is in force already.
    if (trail.includes(url) && trail.lastIndexOf(SCOPED) > trail.indexOf(url)) return [];
    if (trail.includes(url) || trail.length > 40)
      throw new Refusal(`uses a JSON-LD context, ${url}, that includes itself.`);
    let resolved = this.remote.get(url);
    if (!resolved) {
      const { schemaOrg } = this.sources;
      const builtIn = schemaOrg && isSchemaOrg(url) && schemaOrgContext(schemaOrg, this.keys);
      resolved = this.resolve(builtIn || this.supplied(url), url, [...trail, url]);
      this.remote.set(url, resolved);
    }
    return resolved;
  }

  private supplied(url: string): unknown {
    const { byUrl, byName } = this.sources;
    if (Object.hasOwn(byUrl, url)) {
      const found = contextDocumentOf(byUrl[url]);
      if (!found) throw new MissingContext(url, 'What came instead is not JSON with a @context.');
      return found['@context'];
    }
    const names = [...byName.keys()];
    const beside = names.find((candidate) => baseOf(candidate, undefined) === url);
    if (beside) return contextDocumentOf(byName.get(beside)!)?.['@context'];
    const name =
      names.find((candidate) => contextDocumentOf(byName.get(candidate)!)?.['@id'] === url) ??
      names.find((candidate) => stemOf(candidate) === stemOf(url)) ??
      (names.length === 1 && this.remote.size === 0 ? names[0] : undefined);
    if (!name) throw new MissingContext(url, 'Akin asks before it contacts another site.');
    this.reading.notify({ action: 'guessed', cause: `${name} was taken to be the context ${url}.` });
    return contextDocumentOf(byName.get(name)!)?.['@context'];
  }
}
