import { sortAttributes, type Scope } from './attributes.ts';
import type { Token } from './tokens.ts';

/** XML of another kind, which may hold `rdf:RDF` elements: an OAI-PMH response, a METS record, an XMP packet. */
export class Envelope {
  readonly root: string;
  /** How many of its own start tags it has met. */
  tags = 0;
  private readonly outer: Scope;
  private readonly deepest: number;
  private readonly open: { name: string; scope: Scope }[] = [];

  constructor(root: string, outer: Scope, deepest: number) {
    this.root = root;
    this.outer = outer;
    this.deepest = deepest;
  }

  /** The prefixes, base and language that an element here inherits. */
  get scope(): Scope {
    return this.open.at(-1)?.scope ?? this.outer;
  }

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** Follows one of its own tags. They need not pair up, as in HTML they do not. */
  pass(token: Token): void {
    const { open } = this;
    if (token.kind === 'start') this.tags++;
    if (token.kind === 'start' && !token.empty && open.length < this.deepest)
      open.push({
        name: token.element.name,
        scope: sortAttributes(token.element, this.scope, () => {}).scope,
      });
    const closed = token.kind === 'end' ? open.findLastIndex(({ name }) => name === token.name) : -1;
    if (closed >= 0) open.length = closed;
  }
}
