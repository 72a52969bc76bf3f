import type { MatchAsk, MatchDecision, MatchRow } from '../../../answers/matches.ts';
import { MAIN_KINDS } from '../../../answers/pairs.ts';
import { Graph } from '../../../graph/graph.ts';
import { PRESETS } from '../../../measure/settings.ts';
import { readFiles } from '../../../read/read-files.ts';
import { createFileSource } from '../file-source.ts';
import { EX, PREFIXES } from './open.ts';

const call = { signal: new AbortController().signal };
const iri = (name: string) => (name.includes('/') ? name : EX + name);

/** A pair as "a b", without the namespace `EX`. */
export const short = ({ a, b }: MatchRow) => [a, b].map(({ term }) => term.replace(EX, '')).join(' ');

export const decision = (pair: string, verdict: MatchDecision['verdict']): MatchDecision => {
  const [a, b] = pair.split(' ').map(iri);
  return { a, b, verdict, by: 'pair' };
};

/** Files as the Pairs tab would open them, with short ways to ask. Several are matched with each other. */
export async function matchFiles(files: { name: string; content: Blob }[]) {
  const graph = new Graph((await readFiles(files)).data);
  const source = createFileSource(graph);
  const ask = { settings: PRESETS.auto, languages: ['en'], across: files.length > 1, kind: MAIN_KINDS };
  const list = (more: Partial<MatchAsk> & { limit?: number } = {}) =>
    source.matches({ ...ask, limit: Infinity, ...more }, call);
  return {
    graph,
    source,
    ask,
    call,
    list,
    suggested: async (more?: Partial<MatchAsk>) =>
      (await list(more)).rows
        .filter((row) => row.suggested)
        .map(short)
        .sort(),
    explain: async (a: string, b: string) =>
      (await source.explainMatches({ ...ask, pairs: [{ a: iri(a), b: iri(b) }] }, call))[0],
    evidence: (a: string, b: string, more?: Partial<MatchAsk>) =>
      source.matchEvidence({ ...ask, a: iri(a), b: iri(b), ...more }, call),
  };
}

export const matchTurtle = (...texts: string[]) =>
  matchFiles(texts.map((text, at) => ({ name: `${at}.ttl`, content: new Blob([PREFIXES, text]) })));
