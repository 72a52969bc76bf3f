import type { GraphData } from '../../graph/graph.ts';
import type { Call } from '../source.ts';

/** What a file offers beyond `Source`. */
export interface FileMethods {
  /** A copy of the graph, for another worker. */
  graphData(request: object, call: Call): Promise<GraphData>;
}
