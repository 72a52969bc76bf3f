import { followAll, type Facts } from '../../facts/facts.ts';
import { SKOS } from '../../graph/namespaces.ts';
import { parseLiteral } from '../../graph/term.ts';
import { IntList } from '../../graph/int-list.ts';
import { Interner } from '../../graph/interner.ts';
import { transpose, type Lists } from '../../graph/lists.ts';
import { decoded } from '../../facts/iri-names.ts';
import { folded, seen, spellOut, tokenize } from '../../facts/tokenizer.ts';

/** The distinct words of all names, each with the names that hold it. A name is a label, a notation, or the end of an IRI. */
export interface WordIndex {
  /** Word `w` is `units` from `wordStarts[w]` up to `wordStarts[w + 1]`. */
  units: Uint16Array;
  wordStarts: Uint32Array;
  /** The words by the low byte of their first letter, and by that of their second. A search reads only a few of these lists. */
  byLetter: [Lists, Lists];
  /** For each word, the names that hold it. */
  postings: Lists;
  /** For each name: the entity, the term that spells it (the entity itself for an IRI), and its folded length. */
  entities: Uint32Array;
  terms: Uint32Array;
  lengths: Uint32Array;
}

const [QUOTE, HASH, PERCENT, SLASH] = [0x22, 0x23, 0x25, 0x2f];
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

export function indexWords(facts: Facts): WordIndex {
  const { graph, nameParts } = facts;
  const { termBytes, termOffsets } = graph.data;
  const vocabulary = new Interner();
  const foldedBytes = new Uint8Array(folded.buffer);
  const [words, nameStarts, entities, terms, lengths] = Array.from({ length: 5 }, () => new IntList());
  nameStarts.push(0);
  const addWord = (start: number, end: number): void =>
    void words.push(vocabulary.intern(foldedBytes, 2 * start, 2 * end));
  const addSpelling = (entity: number, term: number, bytes: Uint8Array, start: number, end: number): void => {
    lengths.push(tokenize(bytes, start, end, 'text', addWord));
    nameStarts.push(words.length);
    entities.push(entity);
    terms.push(term);
  };
  const addName: typeof addSpelling = (entity, term, bytes, start, end) => {
    addSpelling(entity, term, bytes, start, end);
    if (!seen.canBeSpeltOut) return;
    const other = encoder.encode(spellOut(decoder.decode(bytes.subarray(start, end))));
    addSpelling(entity, term, other, 0, other.length);
  };

  const isName = new Uint8Array(graph.nodeCount);
  for (const [property, use] of facts.uses) isName[property] = Number(use === 'name');
  for (const notation of graph.findAll([`${SKOS}notation`])) isName[notation] = 1;
  const { offsets, properties, nodes } = graph.in;
  for (let node = 0; node < graph.nodeCount; node++) {
    let end = termOffsets[node + 1];
    if (graph.isLiteral(node)) {
      while (termBytes[--end] !== QUOTE);
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        if (isName[properties[i]] && !facts.isNameNode(nodes[i]))
          addName(nodes[i], node, termBytes, termOffsets[node] + 1, end);
      }
      continue;
    }
    if (facts.isNameNode(node)) continue;
    if (graph.hasAny(graph.out, node, nameParts)) {
      // Given and family names make one name, for which the first of them stands.
      const parts = followAll(graph.out, node, nameParts).filter((part) => graph.isLiteral(part));
      const bytes = encoder.encode(parts.map((part) => parseLiteral(graph.term(part)).text).join(' '));
      if (parts.length > 0) addName(node, parts[0], bytes, 0, bytes.length);
    }
    if (!graph.isBlank(node)) {
      const start = ownPartStart(termBytes, termOffsets[node], end);
      let at = start;
      while (at < end && termBytes[at] !== PERCENT) at++;
      if (at === end) addName(node, node, termBytes, start, end);
      else {
        const bytes = encoder.encode(decoded(graph.term(node)));
        addName(node, node, bytes, ownPartStart(bytes, 0, bytes.length), bytes.length);
      }
    }
  }

  const wordStarts = vocabulary.offsets.view().map((offset) => offset / 2);
  const units = new Uint16Array(vocabulary.bytes.buffer, 0, wordStarts.at(-1)).slice();
  const oneEach = wordStarts.map((_, word) => word);
  const byLetterAt = (place: number): Lists =>
    transpose(
      { offsets: oneEach, items: wordStarts.subarray(0, -1).map((start) => units[start + place] & 0xff) },
      0x100,
    );
  return {
    units,
    wordStarts,
    byLetter: [byLetterAt(0), byLetterAt(1)],
    postings: transpose({ offsets: nameStarts.view(), items: words.view() }, wordStarts.length - 1),
    entities: entities.view().slice(),
    terms: terms.view().slice(),
    lengths: lengths.view().slice(),
  };
}

/** Where an IRI stops being like its neighbours: after a `#`, or else after the host and the first folder. */
function ownPartStart(bytes: Uint8Array, start: number, end: number): number {
  let own = start;
  let slashes = 0;
  for (let at = start; at < end - 1; at++) {
    if (bytes[at] === HASH) return at + 1;
    if (bytes[at] === SLASH && ++slashes <= 4) own = at + 1;
  }
  return own;
}
