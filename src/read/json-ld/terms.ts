const KEYWORD =
  /^@(base|container|context|direction|graph|id|import|included|index|json|language|list|nest|none|prefix|propagate|protected|reverse|set|type|value|version|vocab)$/;

/** JSON-LD keeps such keys for later versions, and ignores them. */
export const isUnknownKeyword = (key: string): boolean => /^@[a-z]+$/i.test(key) && !KEYWORD.test(key);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * What a file's contexts say of its keys, as far as repairs need it. Which context applies where is left to Oxigraph,
 * so a repair relies on a definition only if no other contradicts it.
 */
export class Terms {
  /** Keywords, by the terms that stand for them. */
  readonly aliases = new Map<string, string>();
  /** Terms whose values are JSON literals, which are not JSON-LD. */
  readonly literal = new Set<string>();
  /** Terms whose values are maps, with keys that are not properties. */
  readonly maps = new Set<string>();
  /** Terms whose strings are IRIs. */
  readonly links = new Set<string>();
  private readonly defined = new Set<string>();

  define(term: string, definition: unknown): void {
    const {
      '@id': id,
      '@type': type,
      '@container': container,
    } = isObject(definition) ? definition : { '@id': definition };
    const isFirst = !this.defined.has(term);
    this.defined.add(term);
    if (isFirst && typeof id === 'string' && KEYWORD.test(id) && term[0] !== '@') this.aliases.set(term, id);
    else if (this.aliases.get(term) !== id) this.aliases.delete(term);
    if (type !== '@id' && type !== '@vocab') this.links.delete(term);
    else if (isFirst) this.links.add(term);
    if (type === '@json') this.literal.add(term);
    if (/@(index|language|id|type)/.test(JSON.stringify(container ?? ''))) this.maps.add(term);
  }

  meaningOf(key: string = ''): string {
    return this.aliases.get(key) ?? key;
  }
}
