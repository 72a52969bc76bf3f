import { Graph } from '../../../graph/graph.ts';
import { PRESETS, type Settings } from '../../../measure/settings.ts';
import { readFiles } from '../../../read/read-files.ts';
import { createFileSource } from '../file-source.ts';

export const EX = 'http://example.org/';
export const PREFIXES = `@prefix : <${EX}> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix schema: <http://schema.org/> .
  @prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n`;
const call = { signal: new AbortController().signal };
const ALL = { shared: 999, a: 999, b: 999 };

/** Files as the page would open them, with short ways to ask. A name without a slash lies under `EX`. */
export async function openFiles(files: { name: string; content: Blob }[], settings: Settings = PRESETS.auto) {
  const { data, prefixes } = await readFiles(files);
  const graph = new Graph(data);
  const source = createFileSource(graph, prefixes);
  const lens = { settings, languages: ['en'] };
  const iri = (name: string) => (name.includes('/') ? name : EX + name);
  const rows = async (name: string) =>
    (await source.similar({ entity: iri(name), limit: 10, filters: [], effort: 1, ...lens }, call)).rows;
  return {
    graph,
    rows,
    reasons: async (name: string, at = 0) =>
      (await rows(name))[at].reasons.map(({ via, node }) => `${via} ${node.label}`),
    compare: (a: string, b: string) => source.compare({ a: iri(a), b: iri(b), rows: ALL, ...lens }, call),
    subgraphs: (a: string, b: string) => source.subgraphs({ a: iri(a), b: iri(b), ...lens }, call),
    search: (text: string) => source.search({ text, limit: 5, ...lens }, call),
    page: (name: string) => source.entity({ entity: iri(name), ...lens }, call),
    overview: () => source.overview(lens, call),
    settings: () => source.settings(lens, call),
  };
}

export const openTurtle = (turtle: string, settings?: Settings) =>
  openFiles([{ name: 'test.ttl', content: new Blob([PREFIXES, turtle]) }], settings);
