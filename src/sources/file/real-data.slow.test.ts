import { describe, expect, test } from 'vitest';
import { needs, sharedPath } from '../../../e2e/support/shared.ts';
import { PRESETS } from '../../measure/settings.ts';
import { call, json, lensOf, open } from './testing/expected.ts';

describe('the paper preset', () => {
  test.for(['dbpedia-films.nt', 'unesco.ttl', 'schemaorg.ttl', 'wikidata.nt'])(
    'the expected top 10 of %s',
    async (name, { skip }) => {
      const file = `data/${name}.gz`;
      skip(...needs(file, 'expected/top10.json'));
      const source = await open(sharedPath(file));
      const rows = json(sharedPath('expected/top10.json')).filter((row) => row.file === file);
      expect(rows.length).toBeGreaterThan(0);
      for (const { entity, settings, top } of rows) {
        const list = await source.similar(
          { entity, limit: 10, filters: [], effort: 1, ...lensOf(settings) },
          call,
        );
        expect(
          list.rows.map((row) => ({ iri: row.entity.term, score: row.score })),
          `${entity} ${JSON.stringify(settings)}`,
        ).toEqual(top.map(({ iri, score }) => ({ iri, score: expect.closeTo(score, 11) })));
      }
    },
  );
});

describe('the recommended preset', () => {
  test.for<[string, string, number, string]>([
    ['dbpedia-films.nt.gz', 'tom hanks', 1, 'Gary Sinise'],
    ['wikidata.nt.gz', 'blade runner', 1, 'Alien'],
    ['30kmoviedata.nq.gz', 'tom hanks', 1, 'Robert Zemeckis'],
    ['amon-carter.n3.zip', 'a dash for the timber', 3, 'An Indian Trapper'],
    ['unesco.ttl.gz', 'astronomy', 1, 'Solar system'],
    ['schemaorg.ttl.gz', 'movie', 1, 'TVSeries'],
  ])('%s: “%s” gets its like, and no block of ties', async ([name, text, k, expected], { skip }) => {
    skip(...needs(`data/${name}`));
    const source = await open(sharedPath(`data/${name}`));
    const lens = { settings: PRESETS.recommended, languages: ['en'] };
    const [hit] = await source.search({ text, limit: 1, ...lens }, call);
    const list = await source.similar({ entity: hit.term, limit: 10, filters: [], effort: 1, ...lens }, call);
    expect(list.k).toBe(k);
    expect(list.rows.map((row) => row.entity.label)).toContain(expected);
    expect(list.rows.some((row) => row.otherKind)).toBe(false);
    expect(new Set(list.rows.map((row) => row.score)).size).toBeGreaterThanOrEqual(4);
  });
});
