import { seeded } from './random.ts';

export const FILMS = 'http://example.org/films/';
const RDF_TYPE = '<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>';
const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
const SYLLABLES =
  'an bel cor da el fin gar ho is jun ka lor mi nor os pe quin ra sol tur um ven wy zar'.split(' ');
const TRIPLES_PER_FILM = 28.8;

/** A made-up film graph of about `triples` triples, as N-Triples. A few people, places and genres get most links. */
export function* filmGraph(triples: number, seed = 1): Generator<string> {
  const random = seeded(seed);
  const films = Math.round(triples / TRIPLES_PER_FILM);
  const counts = { person: films * 2.5, topic: films / 5, city: films / 20, country: 150, genre: 40 };
  const skewed = (kind: keyof typeof counts) =>
    `<${FILMS}${kind}/${Math.floor(counts[kind] * random() ** 3)}>`;
  const some = (least: number, most: number, make: () => string) =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, make);
  const word = () => some(2, 3, () => SYLLABLES[Math.floor(random() * SYLLABLES.length)]).join('');
  const describe = (kind: string, n: number, facts: Record<string, string[]>) => {
    const subject = `<${FILMS}${kind.toLowerCase()}/${n}>`;
    const links = Object.entries(facts).flatMap(([name, values]) =>
      values.map((value) => `<${FILMS}${name}> ${value}`),
    );
    return [`${RDF_TYPE} <${FILMS}${kind}>`, `<${RDFS}label> "${word()} ${word()}"@en`, ...links]
      .map((rest) => `${subject} ${rest} .\n`)
      .join('');
  };
  for (const [kind, parent] of Object.entries({
    Film: 'Work',
    Person: 'Agent',
    City: 'Place',
    Country: 'Place',
  })) {
    yield `<${FILMS}${kind}> <${RDFS}subClassOf> <${FILMS}${parent}> .\n`;
  }
  for (const kind of ['Genre', 'Country', 'Topic'] as const) {
    for (let n = 0; n < counts[kind.toLowerCase()]; n++) yield describe(kind, n, {});
  }
  for (let n = 0; n < counts.city; n++) yield describe('City', n, { country: [skewed('country')] });
  for (let n = 0; n < counts.person; n++) {
    yield describe('Person', n, {
      birthPlace: some(0, 1, () => skewed('city')),
      nationality: some(0, 1, () => skewed('country')),
    });
  }
  for (let n = 0; n < films; n++) {
    yield describe('Film', n, {
      actor: some(3, 13, () => skewed('person')),
      director: [skewed('person')],
      writer: some(1, 2, () => skewed('person')),
      genre: some(1, 3, () => skewed('genre')),
      topic: some(1, 8, () => skewed('topic')),
      country: [skewed('country')],
      year: [`"${2025 - Math.floor(100 * random() ** 2)}"^^<http://www.w3.org/2001/XMLSchema#gYear>`],
    });
  }
}
