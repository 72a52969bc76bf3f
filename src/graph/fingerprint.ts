import type { GraphData } from './graph.ts';

/**
 * 16 hex digits that tell one graph from another, and with a name, one dataset. Terms and links are sorted, so neither
 * the order of the triples nor the format matters, except through the numbering of blank nodes. Exported lists hold it.
 */
export function fingerprint({ termBytes, termOffsets, out }: GraphData, name: string = ''): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (const array of [
    new TextEncoder().encode(name),
    termBytes,
    termOffsets,
    out.offsets,
    out.properties,
    out.nodes,
  ]) {
    for (let i = 0; i < array.length; i++) {
      low = Math.imul(low ^ array[i], 0x01000193);
      high = Math.imul(high ^ (high >>> 13) ^ array[i], 0x5bd1e995);
    }
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
