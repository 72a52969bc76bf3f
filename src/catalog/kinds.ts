import type { Facts } from '../facts/facts.ts';

/** A node's kind, if the data says that it is one. A kind that was guessed from its properties is not shown as a fact. */
export function statedKind(facts: Facts, node: number): number | undefined {
  const kind = facts.kinds[node];
  const classes = facts.classesOf(node).filter((each) => !facts.vagueClasses[each] && !facts.isJoint(each));
  return classes.length === 0 ? undefined : (classes.find((each) => facts.sameName[each] === kind) ?? kind);
}

/** A node's kind, then its other classes: the larger first, since a tiny class is usually an oddity, and vague ones last. */
export function classesInOrder(facts: Facts, node: number): number[] {
  const others = facts
    .classesOf(node)
    .filter((each) => !facts.isJoint(each))
    .map((each) => ({ each, size: facts.vagueClasses[each] ? 0 : facts.sizeOf(each) }))
    .sort((x, y) => y.size - x.size)
    .map(({ each }) => each);
  const kind = statedKind(facts, node);
  return kind === undefined ? others : [...new Set([kind, ...others])];
}
