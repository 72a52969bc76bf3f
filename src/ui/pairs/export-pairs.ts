import type { Reason } from '../../answers/answers.ts';
import type { ExplainedPair } from '../../answers/pairs.ts';
import { writeValidTerm } from '../../graph/rdf-text.ts';
import { rowIdOf } from '../../graph/table-iris.ts';
import { isIri, validIri, type Term } from '../../graph/term.ts';
import type { Decision } from '../../saved/decisions.ts';
import type { Settings } from '../../measure/settings.ts';
import { toCsv } from '../kit/csv.ts';
import type { Pair, Verdicts } from './verdicts.ts';

const PREFIXES = {
  'owl:sameAs': '@prefix owl: <http://www.w3.org/2002/07/owl#> .',
  'skos:exactMatch': '@prefix skos: <http://www.w3.org/2004/02/skos/core#> .',
};
export type MatchProperty = keyof typeof PREFIXES;

/** What an export says of where it came from. */
export interface ExportContext {
  name: string;
  id: string;
  prefixes: Record<string, string>;
  settings: Settings;
}

/** "actor Tom Hanks, Sally Field; director Robert Zemeckis" */
export function reasonsInWords(reasons: Reason[], separator: string): string {
  const labelsOf = (path: string): string[] =>
    reasons.flatMap(({ via, node }) => (via === path && node.label ? node.label : []));
  return [...new Set(reasons.map(({ via }) => via))]
    .map((via) => `${via} ${labelsOf(via).join(', ')}`.trim())
    .join(separator);
}

/** What the list by the chance of being the same says of a pair. */
export interface MatchColumns {
  chance: number;
  suggested: boolean;
  evidence: string;
  survivor: string;
}

/** `matches` and `values` go with the pairs, in their order. Their columns come last, so that the others keep their places. */
export function pairsAsCsv(
  pairs: ExplainedPair[],
  verdictOf: (pair: ExplainedPair) => string | undefined,
  { importance }: Settings,
  matches: MatchColumns[] = [],
  values: Record<string, string>[] = [],
): Blob {
  const steering = importance.length > 0 ? { importance: JSON.stringify(importance) } : {};
  const hasIds = pairs.some(({ a, b }) => rowIdOf(a.term) || rowIdOf(b.term));
  const ids = ({ a, b }: ExplainedPair): object => ({ a_id: rowIdOf(a.term), b_id: rowIdOf(b.term) });
  const further = (at: number): object => ({
    ...steering,
    ...matches[at],
    ...(hasIds && ids(pairs[at])),
    ...values[at],
  });
  return toCsv([
    [
      'a',
      'a_label',
      'a_kind',
      'b',
      'b_label',
      'b_kind',
      'score',
      'decision',
      'reasons',
      ...Object.keys(further(0)),
    ],
    ...pairs.map((pair, at) => [
      ...[pair.a, pair.b].flatMap(({ term, label, kind }) => [term, label, kind]),
      pair.score,
      verdictOf(pair) ?? '',
      reasonsInWords(pair.reasons, '; '),
      ...Object.values(further(at)),
    ]),
  ]);
}

/** The accepted pairs. Where a group has a survivor with an IRI, each other member is paired with that instead. */
export function towardsSurvivors(verdicts: Verdicts): Pair[] {
  const done = new Set<Term>();
  return [...verdicts.held.values()].flatMap(({ a, b, verdict }) => {
    if (verdict !== 'accepted') return [];
    const survivor = verdicts.survivorOf(a);
    if (survivor === undefined || !isIri(survivor)) return { a, b };
    const members = [a, b].filter((member) => member !== survivor && !done.has(member));
    for (const member of members) done.add(member);
    return members.map((member) => ({ a: member, b: survivor }));
  });
}

/** One triple for each pair. The name and the settings are JSON, in which no line break can end the comment. */
export function pairsAsTurtle(
  pairs: Pair[],
  property: MatchProperty,
  { name, settings }: ExportContext,
): Blob {
  const lines = [
    `# Pairs accepted in Akin, from ${JSON.stringify(name)}`,
    `# Settings: ${JSON.stringify(settings)}`,
    PREFIXES[property],
    '',
    ...pairs.map(({ a, b }) => `${writeValidTerm(a)} ${property} ${writeValidTerm(b)} .`),
  ];
  return new Blob([lines.join('\n'), '\n'], { type: 'text/turtle;charset=utf-8' });
}

const inXml = (text: string): string => text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);

/** The OAEI's Alignment format. Its readers need element names without a prefix. */
export function pairsAsAlignment(
  pairs: Pick<Decision, 'a' | 'b' | 'chance'>[],
  [first, second = first]: string[],
): Blob {
  const resource = (term: Term): string => `rdf:resource="${inXml(validIri(term))}"`;
  const file = (name: string): string => inXml(`file:///${encodeURIComponent(name)}`);
  const cells = pairs.map(
    ({ a, b, chance = 1 }) => `    <map>
      <Cell>
        <entity1 ${resource(a)}/>
        <entity2 ${resource(b)}/>
        <relation>=</relation>
        <measure rdf:datatype="http://www.w3.org/2001/XMLSchema#float">${chance}</measure>
      </Cell>
    </map>\n`,
  );
  const head = `<?xml version="1.0" encoding="utf-8"?>
<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <Alignment>
    <xml>yes</xml>
    <level>0</level>
    <type>??</type>
    <onto1>${file(first)}</onto1>
    <onto2>${file(second)}</onto2>\n`;
  return new Blob([head, ...cells, '  </Alignment>\n</rdf:RDF>\n'], { type: 'application/rdf+xml' });
}
