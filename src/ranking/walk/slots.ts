import { gather, type Lists } from '../../graph/lists.ts';
import type { StepGraph } from '../../measure/walk/step-graph.ts';

const lengthOf = ({ offsets }: Lists, list: number): number => offsets[list + 1] - offsets[list];
const LONG_LIST = 64;

/**
 * The states that can reach any feature, each of which gets a slot for its row of bits. They are ordered by their
 * number of next states, so that successive inner loops are equally long and the processor predicts their ends.
 */
export function statesInSlotOrder({ features, next, passes, stateCount }: StepGraph): Uint32Array {
  const rankOf = (state: number): number =>
    lengthOf(features, state) + lengthOf(next, state) + lengthOf(passes, state) === 0
      ? LONG_LIST + 1
      : Math.min(lengthOf(next, state), LONG_LIST);
  const starts = new Uint32Array(LONG_LIST + 3);
  for (let state = 0; state < stateCount; state++) starts[rankOf(state) + 1]++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const states = new Uint32Array(stateCount);
  for (let state = 0; state < stateCount; state++) states[starts[rankOf(state)]++] = state;
  return states.subarray(0, starts[LONG_LIST]);
}

/** Writes the lists of the given states in terms of slots. States without a slot, marked -1, are left out. */
export function copyInSlots(lists: Lists, states: Uint32Array, slots: Int32Array, into: Lists): void {
  let length = 0;
  for (let slot = 0; slot < states.length; slot++) {
    for (let i = lists.offsets[states[slot]], end = lists.offsets[states[slot] + 1]; i < end; i++) {
      if (slots[lists.items[i]] >= 0) into.items[length++] = slots[lists.items[i]];
    }
    into.offsets[slot + 1] = length;
  }
}

/**
 * The states that enter a blank node for free: `chained` are such blank nodes themselves, and `others` are the rest.
 * `chained` lists its nodes twice, in breadth-first order reversed and then forwards, so that one sweep over it can
 * carry bits along a whole RDF list or tree.
 */
export function passingStates({ passes, passers, rules, stateCount }: StepGraph): {
  chained: number[];
  others: number[];
} {
  const others: number[] = [];
  if (passes.items.length === 0) return { chained: [], others };
  const seen = new Int32Array(stateCount).map((_, state) => (rules.passed[state] ? 0 : 1));
  const order = new Uint32Array(stateCount);
  let end = 0;
  for (let state = 0; state < stateCount; state++) {
    if (lengthOf(passes, state) === 0) continue;
    if (!rules.passed[state]) others.push(state);
    if (seen[state]) continue;
    seen[state] = 1;
    order[end] = state;
    for (let at = end++; at < end; at++) {
      end = gather(passers, order[at], seen, 1, order, gather(passes, order[at], seen, 1, order, end));
    }
  }
  const there = [...order.subarray(0, end)].filter((state) => lengthOf(passes, state) > 0);
  return { chained: there.toReversed().concat(there), others };
}
