import type { Graph } from '../graph/graph.ts';

const SAMPLE = 64;

export type Sample = { subject: number; value: number }[];

const kept = new WeakMap<Graph, Map<number, Sample>>();

/** A few triples of each property, evenly spread. Ids follow the terms, so the order of the file plays no part. */
export function sampleProperties(graph: Graph): Map<number, Sample> {
  if (kept.has(graph)) return kept.get(graph)!;
  const counts = graph.propertyCounts();
  const samples = new Map<number, Sample>([...counts.keys()].map((property) => [property, []]));
  const waits = new Uint32Array(graph.nodeCount);
  const { offsets, properties, nodes } = graph.out;
  for (let subject = 0; subject < graph.nodeCount; subject++) {
    for (let i = offsets[subject]; i < offsets[subject + 1]; i++) {
      const property = properties[i];
      if (waits[property]-- > 0) continue;
      waits[property] = Math.floor(counts.get(property)! / SAMPLE);
      samples.get(property)!.push({ subject, value: nodes[i] });
    }
  }
  kept.set(graph, samples);
  return samples;
}
