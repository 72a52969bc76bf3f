export const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));
export const logit = (chance: number): number => Math.log(chance / (1 - chance));

/** A sparse row: its first columns have these values, and the columns in `ones` are 1. */
export interface Features {
  values: number[];
  ones: number[];
}

export interface Example {
  features: Features;
  /** 1 or 0. */
  label: number;
  weight: number;
  /** A fixed part of its log odds. */
  offset?: number;
}

export function dot({ values, ones }: Features, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * weights[i];
  for (let i = 0; i < ones.length; i++) sum += weights[ones[i]];
  return sum;
}

const MOST_STEPS = 25;
/** A longer step may overshoot. */
const LONGEST_STEP = 2;

/** Logistic regression by Newton's method. Each weight is drawn towards its `prior`, as strongly as its `ridge` says. */
export function fitLogistic(
  examples: Example[],
  prior: Float64Array,
  ridge: (column: number) => number,
): Float64Array {
  // Columns that no example has keep their prior, and stay out of the equations.
  const places = new Map<number, number>();
  const placeOf = (column: number): number => places.get(column) ?? places.set(column, places.size).size - 1;
  const rows = examples.map(({ features: { values, ones } }) => ({
    at: [...values.keys(), ...ones].map(placeOf),
    values: [...values, ...ones.map(() => 1)],
  }));
  const columns = [...places.keys()];
  const size = columns.length;
  const weights = prior.slice();
  for (let step = 0; step < MOST_STEPS; step++) {
    const gradient = Float64Array.from(
      columns,
      (column) => ridge(column) * (prior[column] - weights[column]),
    );
    const hessian = new Float64Array(size * size);
    columns.forEach((column, i) => (hessian[i * size + i] = ridge(column)));
    examples.forEach(({ features, label, weight, offset = 0 }, n) => {
      const chance = sigmoid(dot(features, weights) + offset);
      const { at, values } = rows[n];
      for (let i = 0; i < at.length; i++) {
        gradient[at[i]] += weight * (label - chance) * values[i];
        const curve = weight * chance * (1 - chance) * values[i];
        if (curve !== 0)
          for (let j = 0; j < at.length; j++) hessian[at[i] * size + at[j]] += curve * values[j];
      }
    });
    const change = solve(hessian, gradient);
    const longest = change.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
    columns.forEach((column, i) => (weights[column] += change[i] * Math.min(1, LONGEST_STEP / longest)));
    if (longest < 0.01) break;
  }
  return weights;
}

/** Gaussian elimination, in place. The matrix is symmetric and positive definite, so no rows need swapping. */
function solve(matrix: Float64Array, right: Float64Array): Float64Array {
  const size = right.length;
  for (let i = 0; i < size; i++)
    for (let j = i + 1; j < size; j++) {
      const factor = matrix[i * size + j] / matrix[i * size + i];
      if (factor === 0) continue;
      for (let k = j; k < size; k++) matrix[j * size + k] -= factor * matrix[i * size + k];
      right[j] -= factor * right[i];
    }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) right[i] -= matrix[i * size + k] * right[k];
    right[i] /= matrix[i * size + i];
  }
  return right;
}
