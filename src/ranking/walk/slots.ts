import { gather, type Lists } from '../../graph/lists.ts';
import type { StepGraph } from '../../measure/walk/step-graph.ts';

const lengthOf = ({ offsets }: Lists, list: number): number => offsets[list + 1] - offsets[list];
const LONG_LIST = 64;

/**
 * The places that can reach any feature, each of which gets a slot for its row of bits. They are ordered by their
 * number of next places, so that successive inner loops are equally long and the processor predicts their ends.
 */
export function placesInSlotOrder({ features, next, passes, placeCount }: StepGraph): Uint32Array {
  const rankOf = (place: number): number =>
    lengthOf(features, place) + lengthOf(next, place) + lengthOf(passes, place) === 0
      ? LONG_LIST + 1
      : Math.min(lengthOf(next, place), LONG_LIST);
  const starts = new Uint32Array(LONG_LIST + 3);
  for (let place = 0; place < placeCount; place++) starts[rankOf(place) + 1]++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const places = new Uint32Array(placeCount);
  for (let place = 0; place < placeCount; place++) places[starts[rankOf(place)]++] = place;
  return places.subarray(0, starts[LONG_LIST]);
}

/** Writes the lists of the given places in terms of slots. Places without a slot, marked -1, are left out. */
export function copyInSlots(lists: Lists, places: Uint32Array, slots: Int32Array, into: Lists): void {
  let length = 0;
  for (let slot = 0; slot < places.length; slot++) {
    for (let i = lists.offsets[places[slot]], end = lists.offsets[places[slot] + 1]; i < end; i++) {
      if (slots[lists.items[i]] >= 0) into.items[length++] = slots[lists.items[i]];
    }
    into.offsets[slot + 1] = length;
  }
}

/**
 * The places that enter a blank node for free: `chained` are such blank nodes themselves, and `others` are the rest.
 * `chained` lists its nodes twice, in breadth-first order reversed and then forwards, so that one sweep over it can
 * carry bits along a whole RDF list or tree.
 */
export function passingPlaces({ passes, passers, rules, placeCount }: StepGraph): {
  chained: number[];
  others: number[];
} {
  const others: number[] = [];
  if (passes.items.length === 0) return { chained: [], others };
  const seen = new Int32Array(placeCount).map((_, place) => (rules.passed[place] ? 0 : 1));
  const order = new Uint32Array(placeCount);
  let end = 0;
  for (let place = 0; place < placeCount; place++) {
    if (lengthOf(passes, place) === 0) continue;
    if (!rules.passed[place]) others.push(place);
    if (seen[place]) continue;
    seen[place] = 1;
    order[end] = place;
    for (let at = end++; at < end; at++) {
      end = gather(passers, order[at], seen, 1, order, gather(passes, order[at], seen, 1, order, end));
    }
  }
  const there = [...order.subarray(0, end)].filter((place) => lengthOf(passes, place) > 0);
  return { chained: there.toReversed().concat(there), others };
}
