import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixturePath, hasSharedData, sharedPath } from '../../../e2e/support/shared.ts';
import { PRESETS } from '../../measure/settings.ts';
import { readFiles } from '../../read/read-files.ts';
import { startFileSource } from './start.ts';

const call = { signal: new AbortController().signal };
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function open(path) {
  const { data, prefixes } = await readFiles([{ name: path, content: new Blob([readFileSync(path)]) }]);
  return startFileSource(data, prefixes);
}

const lensOf = ({ steps, rarity, ...rest }) => ({
  languages: ['en'],
  settings: {
    ...PRESETS.paper,
    ...rest,
    rarity: rarity === 1,
    steps: steps?.split(',') ?? PRESETS.paper.steps,
  },
});

test.each(json(fixturePath('paper.json')))('$file: $a and $b with $settings', async (row) => {
  const source = await open(`public/samples/${row.file}`);
  const rows = { shared: 2, a: 2, b: 2 };
  const { score, numerator, denominator, features } = await source.compare(
    { a: row.a, b: row.b, rows, ...lensOf(row.settings) },
    call,
  );
  expect({ score, numerator, denominator }).toEqual({
    score: row.numerator / row.denominator,
    numerator: row.numerator,
    denominator: row.denominator,
  });
  const { rows: listed, rest } = features.shared;
  expect(listed.reduce((sum, feature) => sum + feature.contribution, rest.contribution)).toBeCloseTo(
    score,
    12,
  );
});

describe.skipIf(!hasSharedData)('on real data', () => {
  test.each(['dbpedia-films.nt', 'unesco.ttl', 'schemaorg.ttl', 'wikidata.nt'])(
    'the expected top 10 of %s',
    async (name) => {
      const file = `data/${name}.gz`;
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
