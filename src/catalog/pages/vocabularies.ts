import type { Direction } from '../../graph/links.ts';
import {
  bothFreebases,
  bothSchemas,
  DBO,
  DBP,
  FOAF,
  FREEBASE,
  LINKEDMDB,
  WD,
  WDT,
} from '../../graph/namespaces.ts';
import type { Iri } from '../../graph/term.ts';
import type { Unit } from '../format-value.ts';

export type Job = 'actor' | 'director' | 'writer' | 'editor';
export type Fact =
  'runtime' | 'released' | 'rating' | 'tagline' | 'genre' | 'born' | 'birthPlace' | 'nationality';

/** The way from an entity to the values of an attribute. */
export interface Route {
  hops: { property: Iri; direction: Direction }[];
  unit?: Unit;
  /** Books and songs use the property too, so it proves nothing about a work of unknown class. */
  general?: boolean;
}

/** How one vocabulary spells the page types. A job's routes lead from the film to the person. */
export interface Vocabulary {
  classes: Partial<Record<'film' | 'person' | Job, Iri[]>>;
  /** The property whose values count as classes of a person, where jobs are not classes. */
  occupation?: Iri;
  routes: Partial<Record<Job | Fact, Route[]>>;
}

const along = (properties: Iri[], rest: Omit<Route, 'hops'> = {}): Route[] =>
  properties.map((property) => ({ hops: [{ property, direction: 'out' }], ...rest }));
const against = (properties: Iri[]): Route[] =>
  properties.map((property) => ({ hops: [{ property, direction: 'in' }] }));
/** Two steps, in each spelling of the pair. */
const through = (firsts: Iri[], seconds: Iri[], rest: Omit<Route, 'hops'> = {}): Route[] =>
  firsts.map((first, spelling) => ({
    hops: [first, seconds[spelling]].map((property) => ({ property, direction: 'out' })),
    ...rest,
  }));

const within =
  (namespace: Iri) =>
  (...names: string[]): Iri[] =>
    names.map((name) => namespace + name);
const [movie, dbo, dbp, wd, wdt, fb] = [LINKEDMDB, DBO, DBP, WD, WDT, FREEBASE].map(within);
const sample = within('http://example.org/films/');

const linkedMdb: Vocabulary = {
  classes: {
    film: movie('film'),
    person: [`${FOAF}Person`],
    actor: movie('actor'),
    director: movie('director'),
    writer: movie('writer'),
    editor: movie('editor'),
  },
  routes: {
    actor: along(movie('actor')),
    director: along(movie('director')),
    writer: along(movie('writer')),
    editor: along(movie('editor')),
    runtime: along(movie('runtime'), { unit: 'minutes' }),
    released: along(movie('initial_release_date')),
    rating: along(movie('rating')),
    tagline: along(movie('tagline')),
    genre: along(movie('genre')),
  },
};

const dbpedia: Vocabulary = {
  classes: {
    film: dbo('Film'),
    person: dbo('Person'),
    actor: dbo('Actor'),
    director: dbo('MovieDirector'),
    writer: dbo('ScreenWriter'),
  },
  routes: {
    actor: along(dbo('starring')),
    director: along(dbo('director')),
    writer: [...along(dbo('writer'), { general: true }), ...along(dbp('screenplay'))],
    editor: along(dbo('editing')),
    runtime: [
      ...along(dbo('runtime'), { unit: 'seconds' }),
      ...along(dbo('Work/runtime'), { unit: 'minutes' }),
    ],
    released: along([...dbo('releaseDate'), ...dbp('released')]),
    rating: along([...dbo('rating'), ...dbp('rating')]),
    tagline: along(dbp('tagline')),
    genre: along(dbo('genre')),
    born: along(dbo('birthDate')),
    birthPlace: along(dbo('birthPlace')),
    nationality: along(dbo('nationality', 'citizenship')),
  },
};

const wikidata: Vocabulary = {
  classes: {
    // Film, then its commonest subclasses, for extracts that lack the hierarchy.
    film: wd('Q11424', 'Q24869', 'Q24862', 'Q202866', 'Q29168811', 'Q506240', 'Q229390'),
    person: wd('Q5'),
    actor: wd('Q33999', 'Q10800557'),
    director: wd('Q2526255'),
    writer: wd('Q28389'),
    editor: wd('Q7042855'),
  },
  occupation: `${WDT}P106`,
  routes: {
    actor: along(wdt('P161', 'P725')),
    director: along(wdt('P57')),
    writer: along(wdt('P58')),
    editor: along(wdt('P1040')),
    runtime: along(wdt('P2047'), { unit: 'minutes' }),
    released: along(wdt('P577')),
    rating: along(wdt('P1657', 'P444')),
    tagline: along(wdt('P6251', 'P1451')),
    genre: along(wdt('P136')),
    born: along(wdt('P569')),
    birthPlace: along(wdt('P19')),
    nationality: along(wdt('P27')),
  },
};

const schemaOrg: Vocabulary = {
  classes: { film: bothSchemas('Movie'), person: bothSchemas('Person') },
  routes: {
    actor: [...along(bothSchemas('actor', 'actors')), ...through(bothSchemas('actor'), bothSchemas('actor'))],
    director: along(bothSchemas('director', 'directors')),
    writer: along(bothSchemas('author'), { general: true }),
    editor: along(bothSchemas('editor'), { general: true }),
    runtime: along(bothSchemas('duration')),
    released: along(bothSchemas('datePublished')),
    rating: [
      ...along(bothSchemas('contentRating')),
      ...through(bothSchemas('aggregateRating'), bothSchemas('ratingValue')),
    ],
    tagline: along(bothSchemas('slogan', 'alternativeHeadline')),
    genre: along(bothSchemas('genre')),
    born: along(bothSchemas('birthDate')),
    birthPlace: along(bothSchemas('birthPlace')),
    nationality: along(bothSchemas('nationality')),
  },
};

/** Its properties are those of schema.org, which has no classes for jobs. */
const filmSample: Vocabulary = {
  classes: {
    actor: sample('Actor'),
    director: sample('Director'),
    writer: sample('Screenwriter'),
    editor: sample('FilmEditor'),
  },
  routes: {},
};

const freebase: Vocabulary = {
  classes: {
    film: bothFreebases('film.film'),
    person: bothFreebases('people.person'),
    actor: bothFreebases('film.actor'),
    director: bothFreebases('film.director'),
    writer: bothFreebases('film.writer'),
    editor: bothFreebases('film.editor'),
  },
  routes: {
    actor: [
      ...through(bothFreebases('film.film.starring'), bothFreebases('film.performance.actor')),
      ...against(fb('film.actor.film..film.performance.film')),
    ],
    director: [
      ...along(bothFreebases('film.film.directed_by')),
      ...against(bothFreebases('film.director.film')),
    ],
    writer: along(bothFreebases('film.film.written_by')),
    editor: along(bothFreebases('film.film.edited_by')),
    runtime: through(bothFreebases('film.film.runtime'), bothFreebases('film.film_cut.runtime'), {
      unit: 'minutes',
    }),
    released: along(bothFreebases('film.film.initial_release_date')),
    rating: along(bothFreebases('film.film.rating')),
    tagline: along(bothFreebases('film.film.tagline')),
    genre: along(bothFreebases('film.film.genre')),
    born: along(bothFreebases('people.person.date_of_birth')),
    birthPlace: along(bothFreebases('people.person.place_of_birth')),
    nationality: along(bothFreebases('people.person.nationality')),
  },
};

export const VOCABULARIES: Vocabulary[] = [linkedMdb, dbpedia, wikidata, schemaOrg, filmSample, freebase];
