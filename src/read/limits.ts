import { PastLimit } from './refusal.ts';

export interface Limits {
  /** As read, so repeats may count. */
  triples: number;
  /** Of all files together, unpacked. */
  bytes: number;
  /** Of the distinct IRIs and literals, which stay in memory. */
  termBytes: number;
  /** Of a JSON-LD file, which is held whole because its context may come last. */
  jsonBytes: number;
  /** Of one statement or one top-level XML element. */
  statementBytes: number;
  /** In one statement, which goes into Oxigraph whole. Counted by its commas and semicolons, or its tags. */
  statementValues: number;
  /** In one top-level XML element that must be rewritten, which takes far more memory than its text. */
  rewrittenTags: number;
  /** Of one triple-quoted string. Its end must be waited for, since its quotes may never be closed. */
  stringBytes: number;
  /** Brackets, elements or objects inside each other. */
  depth: number;
  /** Archives inside each other. */
  packing: number;
}

export const LIMITS: Limits = {
  triples: 10_000_000,
  bytes: 3e9,
  termBytes: 8e8,
  jsonBytes: 1e9,
  statementBytes: 2e8,
  statementValues: 5_000_000,
  rewrittenTags: 1_000_000,
  stringBytes: 1 << 25,
  depth: 200,
  packing: 3,
};

const size = (bytes: number): string => (bytes >= 1e9 ? `${bytes / 1e9} GB` : `${bytes / 1e6} MB`);

const EXCESS: Record<keyof Limits, (limit: number) => string> = {
  triples: (limit) => `brings more than ${limit.toLocaleString('en')} triples`,
  bytes: (limit) => `brings more than ${size(limit)} of data, unpacked`,
  termBytes: (limit) => `brings more than ${size(limit)} of distinct names and texts`,
  jsonBytes: (limit) => `holds more than ${size(limit)} of JSON-LD`,
  statementBytes: (limit) => `holds a single statement of more than ${size(limit)}`,
  statementValues: (limit) => `holds a single statement with more than ${limit.toLocaleString('en')} values`,
  rewrittenTags: (limit) =>
    `holds a single XML element with more than ${limit.toLocaleString('en')} tags, some of them flawed or unusual`,
  stringBytes: (limit) => `holds a triple-quoted string of more than ${size(Math.floor(limit / 1e6) * 1e6)}`,
  depth: (limit) => `is nested more than ${limit} levels deep`,
  packing: (limit) => `is packed more than ${limit} times over`,
};

export function checkLimit(limits: Limits, name: keyof Limits, value: number): void {
  if (value <= limits[name]) return;
  throw new PastLimit(
    `${EXCESS[name](limits[name])}, which is past Akin's limit for a browser tab. ` +
      'Load the data into a SPARQL endpoint, and open that instead.',
  );
}

/**
 * Refuses early what is sure to end past a limit. The estimate must clear the limit twice over at the start of the
 * input, and by less as more of it has been seen.
 */
export function checkForecast(
  limits: Limits,
  name: 'triples' | 'bytes',
  value: number,
  fraction: number,
): void {
  const trusted = value > limits[name] / 50 && fraction > 0;
  checkLimit(limits, name, trusted ? Math.max(value, value / fraction / (2 - fraction)) : value);
}
