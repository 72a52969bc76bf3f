import { startKernel, type BitKernel } from './bit-kernel.ts';
import { LANE_BITS, LANES_PER_BLOCK, LANES_PER_VECTOR, sortIntoLanes, type Lane } from './lanes.ts';
import type { Measure, Neighbourhood } from '../../measure/walk/measure.ts';
import type { Overlaps } from './overlaps.ts';
import { copyInSlots, passingStates, statesInSlotOrder } from './slots.ts';
import type { StepGraph } from '../../measure/walk/step-graph.ts';
import type { Work } from '../../graph/work.ts';

type Region =
  | ('states' | 'everySlot' | 'candidates' | 'candidateStates' | 'chained' | 'passing')
  | ('nextOffsets' | 'nextItems' | 'passOffsets' | 'passItems' | 'rows' | 'spareRows' | 'weights' | 'sums');

const WORDS_PER_VECTOR = 4;

/**
 * Finds upper bounds on what every entity shares with A, the entity asked about. Each of A's features gets a bit, and
 * each state a row of bits: the features that it reaches. Its row after one more step is the OR of the rows of its next
 * states. So a link is followed once for a block of 512 features, which wins on dense graphs.
 *
 * A slot is the position of a state's row in the kernel's memory. The sums are bounds, and not exact, because bits are
 * weighed in lanes (see lanes.ts).
 */
export class BitRows {
  private readonly steps: StepGraph;
  private readonly kernel: BitKernel;
  private readonly memory: Record<Region, Uint32Array>;
  private readonly slots: Int32Array;
  private readonly sums: Float64Array;

  constructor(steps: StepGraph, module: WebAssembly.Module) {
    const states = statesInSlotOrder(steps);
    const { chained, others } = passingStates(steps);
    const count = states.length;
    const { kernel, regions: memory } = startKernel<Region>(module, {
      states: count,
      everySlot: count,
      candidates: count,
      candidateStates: count,
      chained: chained.length,
      passing: others.length,
      nextOffsets: count + 1,
      nextItems: steps.next.items.length,
      passOffsets: count + 1,
      passItems: steps.passes.items.length,
      rows: count * 4 * WORDS_PER_VECTOR,
      spareRows: count * 4 * WORDS_PER_VECTOR,
      weights: LANES_PER_BLOCK,
      sums: steps.stateCount * 4,
    });
    const slots = new Int32Array(steps.stateCount).fill(-1);
    for (let slot = 0; slot < count; slot++) slots[states[slot]] = memory.everySlot[slot] = slot;
    memory.states.set(states);
    memory.chained.set(chained.map((state) => slots[state]));
    memory.passing.set(others.map((state) => slots[state]));
    copyInSlots(steps.next, states, slots, { offsets: memory.nextOffsets, items: memory.nextItems });
    copyInSlots(steps.passes, states, slots, { offsets: memory.passOffsets, items: memory.passItems });
    this.steps = steps;
    this.kernel = kernel;
    this.memory = memory;
    this.slots = slots;
    this.sums = new Float64Array(memory.sums.buffer, memory.sums.byteOffset, steps.stateCount * 2);
  }

  /** What `overlaps` would cost, in the unit of `Reversal.cost`. The factors are estimates; they affect only speed. */
  static cost({ next, passes, stateCount }: StepGraph, k: number, features: number): number {
    const blocks = Math.ceil(features / (LANES_PER_BLOCK * LANE_BITS));
    return blocks * (0.25 * (k - 1) * (next.items.length + passes.items.length) + 0.5 * k * stateCount);
  }

  /** Only the entities that `allowed` marks are weighed. */
  *overlaps(measure: Measure, neighbourhood: Neighbourhood, allowed: Uint8Array): Work<Overlaps> {
    const { states, candidates, candidateStates } = this.memory;
    let count = 0;
    for (let slot = 0; slot < states.length; slot++) {
      const state = states[slot];
      candidates[count] = slot;
      candidateStates[count] = state;
      count += state < allowed.length ? allowed[state] : 0;
    }
    this.sums.fill(0);
    const lanes = sortIntoLanes(measure, neighbourhood);
    for (let start = 0; start < lanes.length; start += LANES_PER_BLOCK) {
      if (start > 0) yield start / lanes.length;
      this.addBlock(measure, lanes.slice(start, start + LANES_PER_BLOCK), candidates.subarray(0, count));
    }
    return { states: candidateStates.subarray(0, count), sums: this.sums, exact: false };
  }

  private addBlock({ k, flat }: Measure, lanes: Lane[], candidates: Uint32Array): void {
    const { kernel, memory } = this;
    const width = lanes.length > 2 * LANES_PER_VECTOR ? 4 : Math.ceil(lanes.length / LANES_PER_VECTOR);
    const weights = new Int16Array(
      memory.weights.buffer,
      memory.weights.byteOffset,
      2 * LANES_PER_BLOCK,
    ).fill(0);
    let [rows, spare] = [memory.rows, memory.spareRows];
    this.markHolders(lanes, rows, width);
    for (let distance = 1; distance <= k; distance++) {
      const last = distance === k;
      if (distance > 1) {
        // After the last step only the candidates' rows are read, unless they still take bits from blank nodes.
        const slots = last && memory.passItems.length === 0 ? candidates : memory.everySlot;
        this.spread(width, slots, 'next', rows, spare);
        [rows, spare] = [spare, rows];
      }
      this.passBlanks(width, rows);
      if (flat && !last) continue;
      // A bit that appears at distance d stays set for k + 1 - d rounds, so counting it in every round adds up to the
      // candidate's weight for it. A's weight does not depend on d, and is added in the last round only.
      lanes.forEach((lane, i) => {
        weights[i] = last ? lane.rarity * lane.weightA : 0;
        weights[LANES_PER_BLOCK + i] = lane.rarity;
      });
      const [slots, states, sums] = [candidates.byteOffset, memory.states.byteOffset, memory.sums.byteOffset];
      kernel.weigh(width, slots, candidates.length, states, rows.byteOffset, weights.byteOffset, sums);
    }
  }

  /** The rows after one step: a feature's bit is set for the states that find it directly. */
  private markHolders(lanes: Lane[], rows: Uint32Array, width: number): void {
    const { slots } = this;
    const { offsets, items } = this.steps.holders;
    const stride = width * WORDS_PER_VECTOR;
    rows.fill(0, 0, this.memory.states.length * stride);
    for (let lane = 0; lane < lanes.length; lane++) {
      const { features } = lanes[lane];
      for (let n = 0; n < features.length; n++) {
        const word = lane >>> 1;
        const bit = 1 << ((lane & 1) * LANE_BITS + n);
        for (let i = offsets[features[n]], end = offsets[features[n] + 1]; i < end; i++) {
          rows[slots[items[i]] * stride + word] |= bit;
        }
      }
    }
  }

  /** Gives each state the bits of the blank nodes that it enters for free. Chains of those take several sweeps. */
  private passBlanks(width: number, rows: Uint32Array): void {
    const { chained, passing } = this.memory;
    const countBits = (): number =>
      this.kernel.countBits(width, chained.byteOffset, chained.length, rows.byteOffset);
    for (let before = -1, after = countBits(); before !== after; [before, after] = [after, countBits()]) {
      this.spread(width, chained, 'pass', rows, rows);
    }
    this.spread(width, passing, 'pass', rows, rows);
  }

  private spread(
    width: number,
    slots: Uint32Array,
    lists: 'next' | 'pass',
    from: Uint32Array,
    to: Uint32Array,
  ): void {
    const [offsets, items] = [
      this.memory[`${lists}Offsets`].byteOffset,
      this.memory[`${lists}Items`].byteOffset,
    ];
    this.kernel.spread(width, slots.byteOffset, slots.length, offsets, items, from.byteOffset, to.byteOffset);
  }
}
