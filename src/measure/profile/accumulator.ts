import type { Paths } from './extract/paths.ts';
import type { VectorsWriter } from './vectors.ts';
import { WEIGHTS } from './weights.ts';

const FIRST_SIZE = 256;
const SLOTS_EACH = 4;

const widened = <T extends Uint32Array | Float64Array>(items: T, wider: T): T => (wider.set(items), wider);

/** One sparse vector, as its squared weights are added up. The first `count` places of each array are in use. */
export class Accumulator {
  count = 0;
  features = new Uint32Array(FIRST_SIZE);
  squares = new Float64Array(FIRST_SIZE);
  paths = new Uint32Array(FIRST_SIZE);
  /** A hash table of each feature's place plus 1. It stays in the processor's cache, as an array of all features would not. */
  private slots = new Uint32Array(SLOTS_EACH * FIRST_SIZE);
  /** How many of the slots this vector uses, less 1. */
  private mask = SLOTS_EACH * FIRST_SIZE - 1;
  private readonly alternatives?: Paths;

  /** Without `alternatives`, a feature keeps the first path by which it came. */
  constructor(alternatives?: Paths) {
    this.alternatives = alternatives;
  }

  add(feature: number, square: number, path: number): void {
    const slot = this.slotOf(feature);
    const at = this.slots[slot] - 1;
    if (at < 0) {
      this.features[this.count] = feature;
      this.squares[this.count] = square;
      this.paths[this.count] = path;
      this.slots[slot] = ++this.count;
      if (SLOTS_EACH * this.count > this.mask) this.grow();
      return;
    }
    this.squares[at] += square;
    if (this.paths[at] !== path && this.alternatives)
      this.paths[at] = this.alternatives.either(this.paths[at], path);
  }

  /** Writes the vector, and clears it for the next. */
  writeTo(vectors: VectorsWriter): void {
    const { features, squares, paths, count } = this;
    for (let i = 0; i < count; i++)
      vectors.push(features[i], Math.sqrt(Math.min(squares[i], WEIGHTS.mostRepeats)), paths[i]);
    vectors.end();
    this.clear();
  }

  clear(): void {
    if (this.count > 0) this.slots.fill(0, 0, this.mask + 1);
    this.mask = SLOTS_EACH * FIRST_SIZE - 1;
    this.count = 0;
  }

  private slotOf(feature: number): number {
    const { slots, features, mask } = this;
    let slot = (Math.imul(feature, 0x9e3779b1) >>> 8) & mask;
    while (slots[slot] !== 0 && features[slots[slot] - 1] !== feature) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const size = 4 * this.count;
    this.slots.fill(0, 0, this.mask + 1);
    this.mask = SLOTS_EACH * size - 1;
    if (size > this.features.length) {
      this.slots = new Uint32Array(SLOTS_EACH * size);
      this.features = widened(this.features, new Uint32Array(size));
      this.squares = widened(this.squares, new Float64Array(size));
      this.paths = widened(this.paths, new Uint32Array(size));
    }
    for (let at = 0; at < this.count; at++) this.slots[this.slotOf(this.features[at])] = at + 1;
  }
}
