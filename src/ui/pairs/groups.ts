import type { Term } from '../../graph/term.ts';

/** The groups that accepted pairs make of their entities (union-find), with the rejections that keep groups apart. */
export class Groups {
  private readonly parents = new Map<Term, Term>();
  /** For a group's root, the roots of the groups that it must not join. */
  private readonly apart = new Map<Term, Set<Term>>();

  areOne(a: Term, b: Term): boolean {
    return this.rootOf(a) === this.rootOf(b);
  }

  areApart(a: Term, b: Term): boolean {
    return !this.areOne(a, b) && this.apart.get(this.rootOf(a))?.has(this.rootOf(b)) === true;
  }

  join(a: Term, b: Term): void {
    const size = (root: Term): number => this.apart.get(root)?.size ?? 0;
    const [gone, stays] = [this.rootOf(a), this.rootOf(b)].sort((x, y) => size(x) - size(y));
    if (gone === stays) return;
    this.parents.set(gone, stays);
    for (const other of this.apart.get(gone) ?? []) this.keepApart(stays, other);
    this.apart.delete(gone);
  }

  keepApart(a: Term, b: Term): void {
    const [x, y] = [this.rootOf(a), this.rootOf(b)];
    if (x === y) return;
    this.apart.set(x, (this.apart.get(x) ?? new Set<Term>()).add(y));
    this.apart.set(y, (this.apart.get(y) ?? new Set<Term>()).add(x));
  }

  /** The one member that stands for the term's group. */
  rootOf(term: Term): Term {
    let root = term;
    while (this.parents.has(root)) root = this.parents.get(root)!;
    for (let at = term; at !== root;) {
      const parent = this.parents.get(at)!;
      this.parents.set(at, root);
      at = parent;
    }
    return root;
  }
}
