import { BitRows } from './bit-rows.ts';
import type { Measure, Neighbourhood } from './measure.ts';
import type { Overlaps } from './overlaps.ts';
import { Reversal } from './reversal.ts';
import type { StepGraph } from './step-graph.ts';
import type { Work } from './work.ts';

/** Picks, for each entity, the cheaper way to its overlaps. It serves one ranking at a time, at any radius. */
export class OverlapFinder {
  private readonly steps: StepGraph;
  private readonly kernel?: WebAssembly.Module;
  private readonly reversal: Reversal;
  private bitRows?: BitRows;

  constructor(steps: StepGraph, kernel?: WebAssembly.Module) {
    this.steps = steps;
    this.kernel = kernel;
    this.reversal = new Reversal(steps);
  }

  find(measure: Measure, neighbourhood: Neighbourhood, allowed: Uint8Array): Work<Overlaps> {
    const { k } = measure;
    const { features } = neighbourhood;
    if (
      k === 1 ||
      !this.kernel ||
      this.reversal.cost(k, features) <= BitRows.cost(this.steps, k, features.length)
    ) {
      return this.reversal.overlaps(measure, neighbourhood);
    }
    this.bitRows ??= new BitRows(this.steps, this.kernel);
    return this.bitRows.overlaps(measure, neighbourhood, allowed);
  }
}
