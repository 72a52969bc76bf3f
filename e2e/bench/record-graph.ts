import { seeded } from './random.ts';

const RECORDS = 'http://example.org/records/';

/** Made-up records with nothing but one of `values` values for each of a few properties, so that very many tie. */
export function* recordGraph(count: number, properties: number, values: number, seed = 1): Generator<string> {
  const random = seeded(seed);
  for (let n = 0; n < count; n++) {
    yield `<${RECORDS}${n}> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <${RECORDS}Record> .\n`;
    for (let p = 0; p < properties; p++)
      yield `<${RECORDS}${n}> <${RECORDS}p${p}> <${RECORDS}p${p}/${Math.floor(values * random())}> .\n`;
  }
}
