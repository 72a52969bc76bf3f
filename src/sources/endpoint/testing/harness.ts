import { expect, onTestFinished } from 'vitest';
import { startSparqlServer } from '../../../../e2e/support/sparql-server.ts';
import { buildGraph } from '../../../graph/builder.ts';
import { RDFS } from '../../../graph/namespaces.ts';
import { RDF_TYPE } from '../../../facts/roles.ts';
import type { Triple } from '../../../graph/term.ts';
import { PRESETS, type Settings } from '../../../measure/settings.ts';
import type { SimilarList } from '../../../answers/answers.ts';
import { createFileSource } from '../../file/file-source.ts';
import { writeTriple } from '../../../graph/rdf-text.ts';
import { createEndpointSource } from '../endpoint-source.ts';
import type { EndpointOptions } from '../endpoint.ts';

export const CALL = { signal: new AbortController().signal };
export const LABEL = `${RDFS}label`;
const HASTY = { timeout: 60_000, pause: 1, busyWait: 50 };

export const lensOf = (settings: Partial<Settings> = {}) => ({
  settings: { ...PRESETS.paper, ...settings },
  languages: ['en'],
});
export const similarTo = (entity: string, settings: Partial<Settings> = {}, limit = 10) => ({
  ...lensOf(settings),
  entity,
  limit,
  filters: [],
  effort: 1,
});
export const scoresOf = ({ rows }: SimilarList) => rows.map((row) => [row.entity.term, row.score]);

/** The same triples behind an endpoint and as a file. `extra` is Turtle that only the endpoint holds. */
export async function serve(triples: Triple[], extra = '') {
  const server = await startSparqlServer(triples.map(writeTriple).join('') + extra);
  onTestFinished(() => server.close().catch(() => {}));
  const file = createFileSource(buildGraph(triples));
  const connect = (options: Partial<EndpointOptions> = {}) =>
    createEndpointSource({ url: server.url, patience: HASTY, ...options }, CALL);

  /** Every unmarked score is file mode's, and so is a list that is called exact. */
  async function expectHonest(list: SimilarList, ask: ReturnType<typeof similarTo>) {
    const sure = list.rows.filter((row) => !row.cut);
    const entities = [ask.entity, ...sure.map((row) => row.entity.term)];
    const { scores } = await file.matrix({ ...ask, entities }, CALL);
    expect(sure.map((row) => row.score)).toEqual(scores[0].slice(1));
    if (list.exact) expect(scoresOf(list)).toEqual(scoresOf(await file.similar(ask, CALL)));
  }
  return { server, file, connect, expectHonest };
}

/** Films that share people and genres in varied ways, with one class that they all have. */
export function films(count: number): Triple[] {
  const triples: Triple[] = [['x:Film', `${RDFS}subClassOf`, 'x:Work']];
  for (let i = 0; i < count; i++) {
    const film = `x:film${i}`;
    triples.push(
      [film, RDF_TYPE, 'x:Film'],
      [film, LABEL, `"Film number ${i}"@en`],
      [film, 'x:genre', `x:genre${i % 3}`],
    );
    for (let part = 0; part <= i % 4; part++)
      triples.push([film, 'x:actor', `x:person${(i * 7 + part * part) % Math.ceil(count / 3)}`]);
  }
  for (let i = 0; i < count / 3; i++)
    triples.push([`x:person${i}`, RDF_TYPE, 'x:Person'], [`x:person${i}`, 'x:born', `x:town${i % 5}`]);
  return triples;
}
