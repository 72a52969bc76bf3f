import type { Reading } from '../reading.ts';
import { MissingContext, Refusal } from '../refusal.ts';
import { isSchemaOrg, schemaOrgContext, type Coercions } from './schema-org.ts';

type Definitions = Record<string, unknown>;

/** Where the text of a remote context can come from without a request. */
export interface ContextSources {
  /** By URL: what the user agreed to fetch, or supplied when asked. */
  byUrl: Record<string, string>;
  /** By file name: contexts that were dropped with the data. */
  byName: Map<string, string>;
  schemaOrg?: Coercions;
}

const isObject = (value: unknown): value is Definitions =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The `@context` of a document that has one. */
export function contextOf(text: string): { context: unknown; alone: boolean } | undefined {
  try {
    const json: unknown = JSON.parse(text.trim());
    return isObject(json) && '@context' in json
      ? { context: json['@context'], alone: Object.keys(json).length === 1 }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Oxigraph cannot fetch, so every remote context is written out where it is named. */
export class ContextInliner {
  private readonly sources: ContextSources;
  private readonly keys: ReadonlySet<string>;
  private readonly reading: Reading;
  private readonly inlined = new Map<string, string>();
  private readonly remote = new Map<string, unknown[]>();

  /** `keys` are all that the file uses. */
  constructor(sources: ContextSources, keys: ReadonlySet<string>, reading: Reading) {
    this.sources = sources;
    this.keys = keys;
    this.reading = reading;
  }

  /** Takes and gives the JSON text of a `@context` value. */
  inline(text: string): string {
    let inlined = this.inlined.get(text);
    if (inlined === undefined) {
      inlined = JSON.stringify(this.resolve(JSON.parse(text), this.reading.base, []));
      this.inlined.set(text, inlined);
    }
    return inlined;
  }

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
      const scoped = isObject(value) && '@context' in value;
      definitions[term] = scoped
        ? { ...value, '@context': this.resolve(value['@context'], base, trail) }
        : value;
    }
    return [definitions];
  }

  private fetched(reference: string, base: string, trail: string[]): unknown[] {
    const url =
      URL.canParse(reference) || !URL.canParse(reference, base) ? reference : new URL(reference, base).href;
    if (trail.includes(url) || trail.length > 20)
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
      const found = contextOf(byUrl[url]);
      if (!found) throw new MissingContext(url, 'What came instead is not JSON with a @context.');
      return found.context;
    }
    const stem = (path: string): string => path.replace(/\/$/, '').replace(/.*\/|\.json(ld)?$/g, '');
    const names = [...byName.keys()];
    const name =
      names.find((candidate) => stem(candidate) === stem(url)) ??
      (names.length === 1 && this.remote.size === 0 ? names[0] : undefined);
    if (!name) throw new MissingContext(url, 'Akin asks before it contacts another site.');
    this.reading.notify({ action: 'guessed', cause: `${name} was taken to be the context ${url}.` });
    return contextOf(byName.get(name)!)?.context;
  }
}
