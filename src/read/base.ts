import { Graph, type GraphData } from '../graph/graph.ts';
import type { Term } from '../graph/term.ts';
import type { LoadReport, Note } from './report.ts';

const LOCAL_BASE = 'file:///';

/** For a local file, the same wherever it lies and however it is packed, so that links to its entities last. */
export function baseOf(name: string, url: string | undefined): string {
  // Browsers leave characters in a URL that an IRI may not hold.
  const fit = (text: string): string => text.replace(/[|^[\]{}\\`]|%(?![\da-f]{2})/gi, encodeURIComponent);
  if (url?.startsWith('http')) return url.replace(/(?<=^\w+:\/\/[^/]*\/).*/, fit);
  const path = name.replace(/^.*\.(zip|tar|tar\.gz|tgz|tar\.bz2|tbz2?)\//i, '').replace(/\.(gz|bz2)$/i, '');
  return LOCAL_BASE + path.split('/').map(encodeURIComponent).join('/');
}

/** Says that a base was made up, if the data has gained an IRI under it. */
export function noteLocalIris(
  data: GraphData,
  before: GraphData | undefined,
  report: LoadReport,
): Note | undefined {
  const earlier = before && new Graph(before);
  for (const iri of localIris(new Graph(data))) {
    if (earlier?.find(iri) !== undefined) continue;
    return {
      action: 'guessed',
      file: report.files.map(({ name }) => name).join(', '),
      text: `<${iri}>`,
      cause: `A local file has no address, so any relative IRIs are resolved against ${LOCAL_BASE} and its name.`,
    };
  }
  return undefined;
}

function* localIris(graph: Graph): Generator<Term> {
  for (let node = graph.seek(LOCAL_BASE); node < graph.nodeCount; node++) {
    const term = graph.term(node);
    if (!term.startsWith(LOCAL_BASE)) return;
    yield term;
  }
}
