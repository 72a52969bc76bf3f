import type { EndpointMethods } from '../sources/endpoint/endpoint-source.ts';
import type { FileMethods } from '../sources/file/file-source.ts';
import type { Finding } from '../read/report.ts';
import type { Source } from '../answers/source.ts';

interface DatasetBase {
  /** Differs for every opening; query keys begin with it. */
  key: string;
  name: string;
  /** Aborts when the worker is closed or dies; the reason says which. */
  ended: AbortSignal;
  /** Ends the worker, which frees its memory. */
  close(): void;
}

export interface FileDataset extends DatasetBase {
  kind: 'file';
  triples: number;
  /** For the load report. They are of the graph as a whole, and so are found anew at each opening. */
  findings: Finding[];
  /** The files that its entities came from. Empty unless there are several. */
  files: string[];
  source: Source & FileMethods;
}

export interface EndpointDataset extends DatasetBase {
  kind: 'endpoint';
  url: string;
  graph?: string;
  source: Source & EndpointMethods;
}

/** An open source, as the page holds it. */
export type Dataset = FileDataset | EndpointDataset;
