import { describe, expect, test } from 'vitest';
import { needs, sharedPath } from '../../e2e/support/shared.ts';
import { fileAt, read } from './testing/read.ts';

describe('real data', () => {
  const readData = (name, options?) => read(fileAt(sharedPath(`data/${name}`)), options);

  test.for<[string, number]>([
    ['dbpedia-films.nt.gz', 122_405],
    ['wikidata.nt.gz', 575_056],
    ['freebase.nt.gz', 396_821],
    ['30kmoviedata.nq.gz', 471_705],
    ['linkedmdb.nt.gz', 2148],
    ['amon-carter.n3.zip', 236_406],
    ['unesco.ttl.gz', 74_993],
    ['regenten.trig.gz', 16_588],
    ['regenten-sameas.trig.gz', 3244],
    ['nobel.ttl.gz', 26_574],
    ['latin1.rdf', 124],
  ])('%s has %i triples, and none is skipped', async ([name, count], { skip }) => {
    skip(...needs(`data/${name}`));
    const { graph, report } = await readData(name);
    expect([graph.tripleCount, report.counts.skipped]).toEqual([count, 0]);
  });

  test('the four schema.org files are one graph', async ({ skip }) => {
    skip(...needs(...['ttl', 'nq', 'rdf', 'jsonld'].map((format) => `data/schemaorg.${format}.gz`)));
    const { triples } = await readData('schemaorg.ttl.gz');
    expect(triples).toHaveLength(17_199);
    for (const format of ['nq', 'rdf', 'jsonld'])
      expect((await readData(`schemaorg.${format}.gz`)).triples).toEqual(triples);
  });

  test('diaries names its remote context, and opens once one is supplied', async ({ skip }) => {
    skip(...needs('data/diaries.jsonld.gz'));
    const url = 'http://www.w3.org/ns/anno.jsonld';
    await expect(readData('diaries.jsonld.gz')).rejects.toThrow(url);
    const oa = 'http://www.w3.org/ns/oa#';
    const context = { '@context': { oa, '@vocab': oa, id: '@id', type: '@type' } };
    const { graph } = await readData('diaries.jsonld.gz', { contexts: { [url]: JSON.stringify(context) } });
    expect(graph.find(`${oa}Annotation`)).toBeDefined();
  });
});
