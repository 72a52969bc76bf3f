// The least that `auto` must give on each judged set. The benchmark prints these, and the slow tests assert them.

export const LIST_TARGETS: Record<string, number> = {
  films: 0.521,
  books: 0.225,
  artists: 0.071,
  researchers: 0.91,
  proteins: 0.606,
  words: 0.547,
  products: 0.6,
  papers: 0.97,
  compositions: 0.8,
  restaurants: 0.98,
};

/** F1 at the best cut, matching the two files one to one. */
export const MATCHING_TARGETS: Record<string, number> = {
  products: 0.93,
  papers: 0.98,
  compositions: 0.97,
  restaurants: 0.97,
  persons: 0.99,
};
