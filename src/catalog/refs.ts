import type { Term } from '../graph/term.ts';

/** A node as the page shows it. */
export interface NodeRef {
  term: Term;
  label: string;
  /** `blank` is a blank node without a label. Only `entity` and `class` can be opened. */
  shape: 'entity' | 'class' | 'literal' | 'blank';
  /** On pages and facets, a property as read from its object: "director of". */
  inverse?: string;
  /** For a property that shares its name with others, all of them. The automatic measure takes them for one. */
  sameName?: Term[];
  /** A link that the graph does not state, such as that from a text to one of its words. It cannot be ignored. */
  derived?: true;
}

export interface EntityRef extends NodeRef {
  /** The label of its most telling class, or '' if it has none. */
  kind: string;
  deprecated?: true;
}
