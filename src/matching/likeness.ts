import { inSteps, type Work } from '../graph/work.ts';
import { mix } from '../measure/profile/extract/paths.ts';
import { valuesOf, type Cell } from './cells.ts';
import { NAME, type Records } from './records.ts';
import { UnitVectorsWriter, type UnitVectors } from './unit-vectors.ts';
import { HAS_DIGIT, idf, INITIAL, type Vocabulary } from './vocabulary.ts';

/** Squared weights: of a whole value, and of each of its words up to so many. A longer text weighs no more in all. */
const WEIGHTS: Record<Cell['is'], { whole: number; word: number; words: number }> = {
  name: { whole: 1, word: 1, words: 12 },
  short: { whole: 0.3, word: 0.4, words: 8 },
  prose: { whole: 0, word: 0.2, words: 30 },
  identifier: { whole: 0, word: 1, words: 1 },
  date: { whole: 0, word: 0.4, words: 2 },
  quantity: { whole: 0, word: 0.25, words: 1 },
  link: { whole: 0.3, word: 0.1, words: 3 },
};
/** Three letters in a row, of a name or a code. A near miss says most where they have a digit. */
const [TRIGRAM, CODE_TRIGRAM] = [0.15, 0.4];
/** A path with more values weighs no more in all. */
const MOST_VALUES = 4;
/** What no other record can share still shows that two differ, but less. */
const UNSHARED = 0.4;
/** What no record says of its thing. */
const UNKNOWN = 0.2;
const WHOLE_RECORD = 0.05;
const LONGEST_PERSON_NAME = 4;
/** Stand-ins for the high half of a hash. */
const [RECORD, LETTERS, WITH_INITIAL] = [3, 4, 1 << 20];

/** Each record's words and values, under whatever path, weighed by TF-IDF. Unlike in a profile, names weigh most. */
export function* likenessVectors({ rows, split, across, vocabulary }: Records): Work<UnitVectors> {
  const writer = new UnitVectorsWriter();
  yield* inSteps(rows.length, (record) => {
    const { paths, cells } = rows[record];
    cells.forEach((cell, at) => {
      const values = valuesOf(cell);
      const isName = paths[at] === NAME;
      const share = isName ? values.length ** -0.6 : Math.min(1, MOST_VALUES / values.length);
      for (const value of values) {
        const { whole, word, words } = WEIGHTS[value.is === 'name' && !isName ? 'short' : value.is];
        const each = share * word * Math.min(1, words / value.words.length);
        if (whole > 0) writer.add(value.whole, share * whole);
        if (value.is !== 'link' || values.length <= MOST_VALUES)
          for (const one of value.words) writer.add(one, each);
        if (isName || value.is === 'identifier') addTrigrams(value, each, vocabulary, writer);
        if (isName) addInitials(value, share, vocabulary, writer);
      }
    });
    // Copies then meet even if each of their values is too common to be searched.
    writer.add(
      vocabulary.number(
        RECORD,
        cells.reduce((hash, { whole }) => (hash + mix(whole, whole)) | 0, 0),
      ),
      WHOLE_RECORD,
    );
    writer.end();
  });
  return writer.finish(split, UNKNOWN, (first, second) => {
    const isShared = across ? first > 0 && second > 0 : first > 1;
    return idf(first + second, rows.length) ** 2 * (isShared ? 1 : UNSHARED);
  });
}

function addTrigrams(cell: Cell, weight: number, vocabulary: Vocabulary, writer: UnitVectorsWriter): void {
  const { letters, words } = cell;
  const isCode = words.some((word) => vocabulary.is(word, HAS_DIGIT));
  // A long code, such as an address on the web, would otherwise outweigh all else.
  const share = cell.is === 'identifier' ? Math.min(1, 6 / letters.length) : 1;
  for (let at = 2; at < letters.length; at++) {
    const [x, y, z] = [letters.charCodeAt(at - 2), letters.charCodeAt(at - 1), letters.charCodeAt(at)];
    const trigram = vocabulary.number(LETTERS + x, (y << 16) | z);
    writer.add(trigram, share * weight * (isCode && Math.min(x, y, z) <= 0x39 ? CODE_TRIGRAM : TRIGRAM));
  }
}

/** "Varga, H." meets "Helena Varga" in the feature "Varga with H". */
function addInitials(
  { words }: Cell,
  share: number,
  vocabulary: Vocabulary,
  writer: UnitVectorsWriter,
): void {
  if (words.length > LONGEST_PERSON_NAME) return;
  for (const word of words)
    for (const other of words)
      if (other !== word && !vocabulary.is(word, INITIAL))
        writer.add(
          vocabulary.number(WITH_INITIAL + vocabulary.firstLetter(other), word),
          share * (vocabulary.is(other, INITIAL) ? 1 : 0.3 / words.length),
        );
}
