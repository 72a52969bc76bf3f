import type { GraphData } from '../graph/graph.ts';
import type { Progress } from '../graph/progress.ts';
import type { Coercions } from './json-ld/schema-org.ts';
import type { Limits } from './limits.ts';
import type { ParseElsewhere } from './pipeline.ts';
import type { LoadReport } from './report.ts';

/** In tests, `{ name, content: new Blob([bytes]) }`. */
export interface InputFile {
  name: string;
  content: Blob;
  /** Where it came from, against which its relative IRIs are resolved. */
  url?: string;
}

export interface ReadFiles {
  data: GraphData;
  /** Namespaces that the files declared, by prefix. */
  prefixes: Record<string, string>;
  report: LoadReport;
}

export interface ReadOptions {
  /** What to add the files to, and what to call it beside them. */
  into?: ReadFiles & { name?: string };
  /** The text of remote JSON-LD contexts, by URL. */
  contexts?: Record<string, string>;
  /** Without them, schema.org's context is a remote one like any other. */
  schemaOrg?: Coercions;
  limits?: Partial<Limits>;
  batchBytes?: number;
  elsewhere?: ParseElsewhere;
  onProgress?: (progress: Progress) => void;
}
