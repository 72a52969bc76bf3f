import { refusedSameAs, type RefusedLink } from '../facts/refused-same-as.ts';
import type { Graph } from '../graph/graph.ts';
import type { Finding } from '../read/report.ts';

const WHY: Record<RefusedLink['because'], string> = {
  namespace: 'it is a namespace, with no id after it',
  class: 'it is a class',
  hub: 'the things that it would join have unlike names',
  different: 'owl:differentFrom says that they, or their twins, differ',
};

/** For the load report: one note for each hub, and one for each link against `owl:differentFrom`. */
export function sameAsNotes(graph: Graph): Finding[] {
  const hubs = new Map<number | RefusedLink, { first: RefusedLink; count: number }>();
  for (const link of refusedSameAs(graph)) {
    const key = 'hub' in link ? link.hub : link;
    const { first = link, count = 0 } = hubs.get(key) ?? {};
    hubs.set(key, { first, count: count + 1 });
  }
  return [...hubs.values()].map(({ first, count }) => {
    const what = 'hub' in first ? `join anything through <${graph.term(first.hub)}>` : 'join these two';
    const links = count > 1 ? ` This is the first of ${count.toLocaleString('en')} such links.` : '';
    return {
      action: 'skipped',
      text: `<${graph.term(first.subject)}> owl:sameAs <${graph.term(first.object)}>`,
      cause: `owl:sameAs does not ${what}: ${WHY[first.because]}.${links} Links only still scores them as one.`,
    };
  });
}
