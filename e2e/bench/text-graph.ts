import { seeded } from './random.ts';

const TEXTS = 'http://example.org/texts/';
const SYLLABLES =
  'an bel cor da el fin gar ho is jun ka lor mi nor os pe quin ra sol tur um ven wy zar'.split(' ');
const VOCABULARY = 200_000;
const TOPICS = 2000;
const WORDS_A_TOPIC = 150;
const WORDS_A_TEXT = 200;

/** The commoner a word, the shorter. */
function wordAt(rank: number): string {
  const last = SYLLABLES[rank % SYLLABLES.length];
  return rank < SYLLABLES.length ? last : wordAt(Math.floor(rank / SYLLABLES.length)) + last;
}

/** Made-up articles as N-Triples. Their words follow Zipf's law, and a fifth of them come from the article's topic. */
export function* textGraph(count: number, seed = 1): Generator<string> {
  const random = seeded(seed);
  const words = Array.from({ length: VOCABULARY }, (_, rank) => wordAt(rank));
  const zipf = (size: number) => Math.floor(size ** random()) - 1;
  for (let n = 0; n < count; n++) {
    const topic = Math.floor(random() * TOPICS);
    const word = () =>
      words[
        random() < 0.2 ? 1000 + ((topic * 97 + zipf(WORDS_A_TOPIC)) % (VOCABULARY - 1000)) : zipf(VOCABULARY)
      ];
    const text = (length: number) => Array.from({ length }, word).join(' ');
    const facts = [
      `<http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <${TEXTS}Article>`,
      `<http://purl.org/dc/terms/title> "${text(6)}"`,
      `<http://purl.org/dc/terms/abstract> "${text(WORDS_A_TEXT)}"`,
    ];
    yield facts.map((fact) => `<${TEXTS}${n}> ${fact} .\n`).join('');
  }
}
