import { BitRows } from './bit-rows.ts';
import { Cohorts } from './cohorts.ts';
import type { Measure } from '../../measure/walk/measure.ts';
import type { Overlaps, Request } from './overlaps.ts';
import { Reversal } from './reversal.ts';
import type { StepGraph } from '../../measure/walk/step-graph.ts';
import type { Work } from '../../graph/work.ts';

/** Bit rows take time to set up. For an entity with so few features, that is left until warming has finished. */
const FEW_FEATURES = 256;

/** Picks, for each entity, the cheapest way to its overlaps. It serves one ranking at a time, at any radius. */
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

  find(measure: Measure, request: Request, cohorts?: Cohorts): Work<Overlaps> {
    const { k } = measure;
    const { a, allowed } = request;
    const { rare, cost } = cohorts?.rarePart(a) ?? { rare: a, cost: 0 };
    if (
      this.kernel &&
      k > 1 &&
      (cohorts || this.bitRows || a.features.length > FEW_FEATURES) &&
      BitRows.cost(this.steps, k, a.features.length) < cost + this.reversal.cost(k, rare.features)
    ) {
      this.bitRows ??= new BitRows(this.steps, this.kernel);
      return this.bitRows.overlaps(measure, a, allowed);
    }
    return cohorts ? cohorts.overlaps(request, rare) : this.reversal.overlaps(measure, a);
  }

  buildCohorts(measure: Measure, totals: Float64Array): Work<Cohorts> {
    return Cohorts.build(measure, this.reversal, totals);
  }
}
