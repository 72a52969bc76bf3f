import type { Paths } from './extract/paths.ts';
import type { VectorsWriter } from './vectors.ts';
import { WEIGHTS } from './weights.ts';

const widened = <T extends Uint32Array | Float64Array>(items: T, wider: T): T => (wider.set(items), wider);

/** One sparse vector, as its squared weights are added up. The first `count` places of each array are in use. */
export class Accumulator {
  count = 0;
  features = new Uint32Array(256);
  squares = new Float64Array(256);
  paths = new Uint32Array(256);
  /** For each feature, its place plus 1. */
  private places = new Uint32Array(256);
  private readonly alternatives?: Paths;

  /** Without `alternatives`, a feature keeps the first path by which it came. */
  constructor(alternatives?: Paths) {
    this.alternatives = alternatives;
  }

  add(feature: number, square: number, path: number): void {
    if (feature >= this.places.length || this.count === this.features.length) this.grow(feature);
    const at = this.places[feature] - 1;
    if (at < 0) {
      this.features[this.count] = feature;
      this.squares[this.count] = square;
      this.paths[this.count] = path;
      this.places[feature] = ++this.count;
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
    const { places, features, count } = this;
    for (let i = 0; i < count; i++) places[features[i]] = 0;
    this.count = 0;
  }

  private grow(feature: number): void {
    const size = 2 * this.count;
    if (feature >= this.places.length)
      this.places = widened(this.places, new Uint32Array(Math.ceil(1.5 * (feature + 1))));
    if (this.count < this.features.length) return;
    this.features = widened(this.features, new Uint32Array(size));
    this.squares = widened(this.squares, new Float64Array(size));
    this.paths = widened(this.paths, new Uint32Array(size));
  }
}
