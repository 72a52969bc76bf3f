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

/** F1 of what Akin suggests, by each set's folder among the shared data. */
export const MATCHING_TARGETS: Record<string, number> = {
  'judged/products': 0.94,
  'judged/papers': 0.985,
  'judged/restaurants': 0.98,
  'judged/compositions': 0.97,
  'judged/persons': 0.99,
  'matching/anatomy': 0.86,
  'matching/spimbench': 0.94,
  'matching/dbp15k-fr-en': 0.89,
  'matching/dbp15k-zh-en': 0.6,
  'matching/walmart-amazon': 0.76,
  'matching/imdb-tmdb': 0.9,
  'matching/cora': 0.88,
  'matching/fake-1000': 0.94,
  'matching/cddb': 0.8,
};

/** Their references miss some true pairs, so they cannot show whether a chance is honest. */
export const INCOMPLETE = /^(imdb-tmdb|dbp15k-.*)$/;
