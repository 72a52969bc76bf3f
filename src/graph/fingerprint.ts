import type { GraphData } from './graph.ts';
import { hashBytes } from './interner.ts';

/**
 * 16 hex digits that tell one graph from another. Terms and links are sorted, so neither the order of the triples nor
 * the format matters, except through the numbering of blank nodes.
 */
export function fingerprint({ termBytes, termOffsets, out }: GraphData): string {
  const parts = [termBytes, termOffsets, out.offsets, out.properties, out.nodes].map(
    (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
  );
  return [0x811c9dc5, 0x2545f491]
    .map((seed) => parts.reduce((hash, bytes) => hashBytes(bytes, 0, bytes.length, hash), seed))
    .map((hash) => (hash >>> 0).toString(16).padStart(8, '0'))
    .join('');
}
