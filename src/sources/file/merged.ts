import { OWL_SAME_AS } from '../../facts/roles.ts';
import { UnionFind } from '../../facts/same-as.ts';
import { reifiedIn, type Graph } from '../../graph/graph.ts';
import { degree } from '../../graph/links.ts';
import { RDF } from '../../graph/namespaces.ts';
import { writeValidTerm } from '../../graph/rdf-text.ts';
import { relink } from '../../graph/relink.ts';
import { isIri, isWritableIri, type Term } from '../../graph/term.ts';
import type { Work } from '../../graph/work.ts';

/** Each part becomes a Blob at once, which the browser may keep on disk. */
const PART_LENGTH = 1 << 20;

/** For each node, the one that takes its place. */
function survivorsOf(graph: Graph, pairs: { a: Term; b: Term }[], chosen: Term[]): Uint32Array {
  const groups = new UnionFind(graph.nodeCount);
  const isChosen = new Set(graph.findAll(chosen));
  const merits = (node: number): number[] => [
    Number(isChosen.has(node)),
    Number(!graph.isBlank(node)),
    degree(graph.out, node),
    -node,
  ];
  for (const { a, b } of pairs) {
    const [x, y] = graph.findAll([a, b]).map((node) => groups.rootOf(node));
    if (y === undefined || x === y) continue;
    const other = merits(y);
    const isBetter =
      merits(x)
        .map((merit, at) => merit - other[at])
        .find(Boolean)! > 0;
    groups.parents[isBetter ? y : x] = isBetter ? x : y;
  }
  return groups.parents.map((_, node) => groups.rootOf(node));
}

function termWriter(prefixes: [string, string][]): (term: Term) => string {
  return (term) => {
    const found =
      isIri(term) &&
      prefixes.find(([, start]) => term.startsWith(start) && /^\w[\w-]*$/.test(term.slice(start.length)));
    return found ? `${found[0]}:${term.slice(found[1].length)}` : writeValidTerm(term);
  };
}

/** See `PairMethods.exportMerged`. */
export function* writeMerged(
  source: Graph,
  pairs: { a: Term; b: Term }[],
  chosen: Term[],
  prefixes?: Record<string, string>,
): Work<Blob> {
  const survivors = survivorsOf(source, pairs, chosen);
  const sameAs = source.find(OWL_SAME_AS);
  const { out } = relink(source, (add) => {
    const { offsets, properties, nodes } = source.out;
    for (let node = 0; node < source.nodeCount; node++) {
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        // That two records are the same has been acted on. Any other link between them stays, as one to itself.
        const isDone =
          properties[i] === sameAs && node !== nodes[i] && survivors[node] === survivors[nodes[i]];
        if (!isDone) add(survivors[node], survivors[properties[i]], survivors[nodes[i]]);
      }
    }
  });
  const declared = Object.entries(prefixes ?? {}).filter(
    ([prefix, start]) => /^([a-z][\w-]*)?$/i.test(prefix) && isWritableIri(start),
  );
  const write = termWriter(declared);
  const spelt = (node: number): string => write(source.term(node));
  const spellings = new Map(
    [...source.propertyCounts().keys()].map((node) => [survivors[node], spelt(survivors[node])]),
  );
  const parts: Blob[] = [];
  let text = declared.map(([prefix, start]) => `@prefix ${prefix}: <${start}> .\n`).join('');
  for (let node = 0; node < source.nodeCount; node++) {
    const [start, end] = [out.offsets[node], out.offsets[node + 1]];
    const subject = start < end ? spelt(node) : '';
    for (let i = start; i < end; i++) {
      const rest = `${spellings.get(out.properties[i])} ${spelt(out.nodes[i])}`;
      if (!prefixes) text += `${subject} ${rest} .\n`;
      else text += `${i === start ? `\n${subject}` : ' '} ${rest} ${i + 1 < end ? ';' : '.'}\n`;
      if (text.length < PART_LENGTH) continue;
      parts.push(new Blob([text]));
      text = '';
      yield i / out.nodes.length;
    }
  }
  for (const reified of reifiedIn(source.data)) {
    const [reifier, ...triple] = reified.map((node) => spelt(survivors[node]));
    text += `${reifier} <${RDF}reifies> <<( ${triple.join(' ')} )>> .\n`;
  }
  return new Blob([...parts, text], { type: prefixes ? 'text/turtle' : 'application/n-triples' });
}
