import type { Direction } from '../../../graph/links.ts';
import { isBlank, type Iri, type Term } from '../../../graph/term.ts';
import type { LinkList } from './link-list.ts';

export type Link = [property: Iri, direction: Direction, to: Term];

/** The links of the blank nodes in fetched lists. */
export class BlankLinks {
  readonly unsure = new Set<Term>();
  private readonly links = new Map<Term, Link[]>();
  private readonly seen = new Set<LinkList>();

  add(list: LinkList): void {
    if (this.seen.has(list)) return;
    this.seen.add(list);
    for (const node of list.unsure) this.unsure.add(node);
    const fresh = new Map<Term, Link[]>();
    const note = (node: Term, link: Link): void => {
      if (!isBlank(node)) return;
      if (!fresh.has(node)) fresh.set(node, []);
      fresh.get(node)!.push(link);
    };
    for (const [s, p, o] of list.around) {
      note(s, [p, 'out', o]);
      note(o, [p, 'in', s]);
    }
    for (const [node, links] of fresh) this.links.set(node, links);
  }

  of(node: Term): Link[] {
    return this.links.get(node) ?? [];
  }
}
