/** A measure on one graph, by IRI. An entity that the graph lacks has no list and scores 0. */
export interface Judged {
  top10(entity: string): string[];
  score(a: string, b: string): number;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Tied values share the mean of their places. */
function ranks(values: number[]): number[] {
  const sorted = values.toSorted((x, y) => x - y);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

function spearman(xs: number[], ys: number[]): number {
  const [x, y] = [xs, ys].map((values) => ranks(values).map((rank) => rank - (values.length - 1) / 2));
  const product = (one: number[], other: number[]): number => mean(one.map((value, i) => value * other[i]));
  return product(x, y) / Math.sqrt(product(x, x) * product(y, y));
}

/** The figure that each task file gives, from its rows without the head. */
export const TASKS: Record<string, (rows: string[][], judged: Judged) => number> = {
  /** The share of the judged pairs that are in the query's top 10. */
  'similar.tsv': (rows, { top10 }) =>
    mean(rows.map(([query, similar]) => Number(top10(query).includes(similar)))),

  /** The mean reciprocal rank of each entity's first duplicate. */
  'duplicates.tsv'(rows, { top10 }) {
    const pairs = new Set(rows.map(([a, b]) => `${a}\t${b}`));
    const places = [...new Set(rows.map(([a]) => a))].map((a) =>
      top10(a).findIndex((b) => pairs.has(`${a}\t${b}`)),
    );
    return mean(places.map((place) => (place < 0 ? 0 : 1 / (place + 1))));
  },

  /** The share of the entities whose first listed entity with a class has theirs. */
  'classes.tsv'(rows, { top10 }) {
    const classes = new Map(rows.map(([entity, name]) => [entity, name]));
    const guess = (entity: string) => classes.get(top10(entity).find((other) => classes.has(other)) ?? '');
    return mean(rows.map(([entity, name]) => Number(guess(entity) === name)));
  },

  'ratings.tsv': (rows, { score }) =>
    spearman(
      rows.map(([a, b]) => score(a, b)),
      rows.map(([, , rating]) => Number(rating)),
    ),
};
