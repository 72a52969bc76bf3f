import { seeded } from './random.ts';

const PEOPLE = 'http://example.org/people/';
const SYLLABLES =
  'an bel cor da el fin gar ho is jun ka lor mi nor os pe quin ra sol tur um ven wy zar'.split(' ');

const wordAt = (rank: number): string =>
  (rank < SYLLABLES.length ? '' : wordAt(Math.floor(rank / SYLLABLES.length))) +
  SYLLABLES[rank % SYLLABLES.length];

/**
 * Made-up records of the people with these numbers, as N-Triples. A number always gives the same person, but each
 * `source` writes the record with typos and gaps of its own, under the IRI `source/number`.
 */
export function* peopleGraph(source: string, from: number, to: number): Generator<string> {
  const noise = seeded([...source].reduce((hash, letter) => 31 * hash + letter.charCodeAt(0), 7));
  for (let n = from; n < to; n++) {
    const random = seeded(n);
    const below = (count: number) => Math.floor(count * random());
    // A few names and towns are very common.
    const word = (count: number) => wordAt(SYLLABLES.length + Math.floor(count * random() ** 3));
    const [given, family] = [word(2000), word(50_000)];
    const values = {
      name: `${given} ${family}`,
      born: new Date(Date.UTC(1930, 0, below(28_000))).toISOString().slice(0, 10),
      street: `${1 + below(200)} ${word(20_000)} road`,
      town: word(3000),
      email: `${given}.${family}${below(100)}@example.org`,
      phone: `0${1e9 + below(9e9)}`,
    };
    const facts = Object.entries(values).flatMap(([property, value]) => {
      const [luck, at] = [noise(), Math.floor(noise() * value.length)];
      if (luck < 0.15 && property !== 'name') return [];
      const hasTypo = luck > 0.88 && property !== 'born';
      return `<${PEOPLE}${property}> "${hasTypo ? value.slice(0, at) + value.slice(at + 1) : value}"`;
    });
    const type = `<http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <${PEOPLE}Person>`;
    yield [type, ...facts].map((fact) => `<${PEOPLE}${source}/${n}> ${fact} .\n`).join('');
  }
}
