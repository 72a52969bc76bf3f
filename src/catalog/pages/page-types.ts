import type { Reading } from '../reading.ts';
import { followAll } from '../../facts/facts.ts';
import type { Attribute, EntityPage } from '../types.ts';
import { formatValue } from '../format-value.ts';
import { pageOf, valuesOf } from './link-groups.ts';
import { annotationsOf } from './linked-node.ts';
import { pageTermsOf, reversed, walk, type PageClass, type Path } from './page-terms.ts';
import type { Fact, Job } from './vocabularies.ts';

/** The paper's tables. Title or name, image and abstract head every page, so they are not listed here. */
const FILM: [Job | Fact, string][] = [
  ['tagline', 'Tagline'],
  ['released', 'Released'],
  ['runtime', 'Runtime'],
  ['rating', 'Rating'],
  ['genre', 'Genres'],
  ['director', 'Directors'],
  ['writer', 'Writers'],
  ['actor', 'Actors'],
  ['editor', 'Editors'],
];
const PERSON: [Fact, string][] = [
  ['born', 'Born'],
  ['birthPlace', 'Birthplace'],
  ['nationality', 'Nationality'],
];
const JOBS: [Job, title: string, films: string][] = [
  ['actor', 'Actor', 'Acted in'],
  ['director', 'Director', 'Directed'],
  ['writer', 'Writer', 'Wrote'],
  ['editor', 'Editor', 'Edited'],
];

const MAX_VALUES = 200;

/** The film page, the page of each of a person's jobs, or else the general page, which has no attributes. */
export function typedPage(reading: Reading, entity: number): Pick<EntityPage, 'pageTypes' | 'attributes'> {
  const {
    graph,
    names: { facts },
  } = reading;
  const { paths, classes, occupations } = pageTermsOf(graph);
  const filmClasses = facts.closure(
    [...classes.keys()].filter((kind) => classes.get(kind) === 'film'),
    graph.in,
  );
  const isFilm = (work: number, isProof: boolean): boolean => {
    const kinds = facts.classesOf(work);
    return kinds.length === 0 ? isProof : kinds.some((kind) => filmClasses.has(kind));
  };
  const lines = (wanted: [Job | Fact, string][]): Attribute[] =>
    wanted
      .map(([name, label]) => attribute(reading, entity, label, paths[name] ?? []))
      .filter(({ total }) => total > 0);

  const hasCrew = JOBS.some(([job]) =>
    paths[job]?.some((path) => !path.general && walk(graph, entity, path).length > 0),
  );
  if (isFilm(entity, hasCrew)) return { pageTypes: ['Film'], attributes: lines(FILM) };

  const stated = [
    ...facts.closure(facts.classesOf(entity), graph.out),
    ...followAll(graph.out, entity, occupations),
  ];
  const statedJobs = new Set<PageClass | undefined>(stated.map((kind) => classes.get(kind)));
  const jobs = JOBS.map(([job, title, label]) => ({
    title,
    isStated: statedJobs.has(job),
    films: attribute(reading, entity, label, (paths[job] ?? []).map(reversed), (work, path) =>
      isFilm(work, !path.general),
    ),
  }))
    .filter(({ isStated, films }) => isStated || films.total > 0)
    .sort((a, b) => b.films.total - a.films.total);
  if (jobs.length === 0) return { pageTypes: [], attributes: [] };
  return {
    pageTypes: jobs.map(({ title }) => title),
    attributes: [...lines(PERSON), ...jobs.map(({ films }) => films).filter(({ total }) => total > 0)],
  };
}

function attribute(
  reading: Reading,
  entity: number,
  label: string,
  paths: Path[],
  accepts: (node: number, path: Path) => boolean = () => true,
): Attribute {
  const { graph, names } = reading;
  const found = new Map<number, Path>();
  const gathers: Attribute['gathers'] = [];
  for (const path of paths) {
    const nodes = walk(graph, entity, path).filter(
      (node) => !names.facts.isJoint(node) && !names.facts.annotations.has(node) && accepts(node, path),
    );
    for (const node of nodes) found.set(node, path);
    const [{ property, direction }] = path.hops;
    const isWhole =
      path.hops.length === 1 && nodes.length === valuesOf(names.facts, entity, path.hops[0]).length;
    if (isWhole && nodes.length > 0) gathers.push({ property: graph.term(property), direction });
  }
  const refs = pageOf(reading, found.keys(), { offset: 0, limit: MAX_VALUES }).map((node) => {
    const ref = { ...names.node(node), ...annotationsOf(names, entity, found.get(node)!.hops[0], node) };
    return ref.shape === 'literal' ? { ...ref, label: formatValue(ref.label, found.get(node)?.unit) } : ref;
  });
  // Two properties often state one fact, such as a runtime in seconds and in minutes.
  const nodes = [
    ...new Map(refs.map((ref) => [ref.shape === 'literal' ? ref.label : ref.term, ref])).values(),
  ];
  return { label, total: found.size - (refs.length - nodes.length), nodes, gathers };
}
