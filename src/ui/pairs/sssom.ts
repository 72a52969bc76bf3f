import type { ExplainedPair } from '../../answers/pairs.ts';
import { rowIdOf } from '../../graph/table-iris.ts';
import type { Iri, Term } from '../../graph/term.ts';
import type { Settings } from '../../measure/settings.ts';
import type { Decision, Entry } from '../../saved/decisions.ts';
import { FORMULA, toTsv } from '../kit/csv.ts';
import { reasonsInWords, type ExportContext } from './export-pairs.ts';

/** SSSOM gives these a meaning that no file may change, and their namespaces no other prefix. */
export const BUILT_IN: Record<string, Iri> = {
  linkml: 'https://w3id.org/linkml/',
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  semapv: 'https://w3id.org/semapv/vocab/',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  sssom: 'https://w3id.org/sssom/',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};
export const JUSTIFICATIONS: Record<Decision['by'] | 'chance', string> = {
  pair: 'semapv:ManualMappingCuration',
  group: 'semapv:ManualMappingCuration',
  cut: 'semapv:SemanticSimilarityThresholdMatching',
  chance: 'semapv:CompositeMatching',
  file: 'semapv:UnspecifiedMatching',
};

const MEASURES: Record<Settings['measure'], string> = {
  profile: 'Akin automatic measure',
  walk: 'Akin neighbourhood measure',
};

/** A JSON string is a YAML one, once what YAML forbids or takes for a line break is escaped too. */
const yaml = (text: string): string =>
  JSON.stringify(text).replaceAll(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** SSSOM's tools drop a CURIE with any other letter. */
const inAscii = (text: string): string => text.replace(/[^ -~]+/g, encodeURIComponent);

/** SSSOM's tools would take a leading apostrophe for data, and a spreadsheet would run the text without one. */
const unlessFormula = (label: string): string => (FORMULA.test(label) ? '' : label);

/** The slot `other` has `key=value` pairs between bars, for what SSSOM has no slot for. */
const otherSlot = (values: Record<string, string | false | undefined>): string =>
  Object.entries(values)
    .flatMap(([key, value]) => (value ? `${key}=${value.replace(/[%|\t\r\n]/g, encodeURIComponent)}` : []))
    .join('|');

/** SSSOM takes no full IRIs. The data's own prefixes come first, and other namespaces are numbered. */
class Curies {
  /** The prefix of each namespace in use. */
  readonly used = new Map<Iri, string>();
  private readonly declared: [prefix: string, namespace: Iri][];
  private numbered = 0;

  constructor(prefixes: Record<string, string>) {
    const own = Object.entries(prefixes).filter(
      ([prefix, namespace]) =>
        namespace && /^[a-z][\w.-]*$/i.test(prefix) && !Object.hasOwn(BUILT_IN, prefix),
    );
    this.declared = [...Object.entries(BUILT_IN), ...own].sort((x, y) => y[1].length - x[1].length);
  }

  of(iri: Iri): string {
    const own = this.declared.find(([, namespace]) => iri.startsWith(namespace) && iri !== namespace);
    const namespace = own?.[1] ?? /^.*[#/:](?=[^#/:])/.exec(iri)?.[0] ?? iri;
    if (!this.used.has(namespace)) this.used.set(namespace, own?.[0] ?? this.freePrefix());
    return `${this.used.get(namespace)}:${inAscii(iri.slice(namespace.length))}`;
  }

  private freePrefix(): string {
    const prefix = `ns${++this.numbered}`;
    return this.declared.some(([taken]) => taken === prefix) ? this.freePrefix() : prefix;
  }
}

/**
 * SSSOM/TSV 1.0 with its metadata embedded. `pairs` explains `decisions`, in their order. Of `rest`, survivors are marked in
 * their rows. All else goes into the metadata, from which only Akin reads it.
 */
export function decisionsAsSssom(
  decisions: Decision[],
  pairs: ExplainedPair[],
  context: ExportContext,
  rest: Entry[] = [],
): Blob {
  const curies = new Curies(context.prefixes);
  const anyRejected = decisions.some(({ verdict }) => verdict === 'rejected');
  const anyChance = decisions.some(({ chance }) => chance !== undefined);
  const survivors = new Set(rest.flatMap(({ a, verdict }) => (verdict === 'survives' ? a : [])));
  const named = new Set(decisions.flatMap(({ a, b }) => [a, b]));
  const unnamed = rest.filter(({ a, verdict }) => verdict !== 'survives' || !named.has(a));
  const about = (side: string, term: Term): Record<string, string | false> => ({
    [`${side}_iri`]: inAscii(term) !== term && term,
    [`${side}_row`]: rowIdOf(term),
    [`${side}_survives`]: survivors.has(term) && 'true',
  });
  const others = decisions.map(({ a, b, verdict, by, note }) =>
    otherSlot({
      verdict: verdict === 'unsure' && verdict,
      by: by === 'group' && by,
      ...about('subject', a),
      ...about('object', b),
      note,
    }),
  );
  const anyOther = others.some(Boolean);
  const mappings = decisions.map(({ a, b, verdict, by, chance }, at) => ({
    subject_id: curies.of(a),
    subject_label: unlessFormula(pairs[at].a.label),
    predicate_id: verdict === 'unsure' ? 'skos:closeMatch' : 'skos:exactMatch',
    ...(anyRejected && { predicate_modifier: verdict === 'rejected' ? 'Not' : '' }),
    object_id: curies.of(b),
    object_label: unlessFormula(pairs[at].b.label),
    mapping_justification: JUSTIFICATIONS[chance === undefined ? by : 'chance'],
    similarity_score: Number(pairs[at].score.toFixed(3)),
    similarity_measure: MEASURES[context.settings.measure],
    comment: reasonsInWords(pairs[at].reasons, '; ').replace(FORMULA, 'Shared: $&'),
    ...(anyChance && { confidence: chance ?? '' }),
    ...(anyOther && { other: others[at] }),
  }));
  const metadata = [
    'curie_map:',
    ...[...curies.used].map(([namespace, prefix]) => `  ${yaml(prefix)}: ${yaml(namespace)}`).sort(),
    `mapping_set_id: ${yaml(`urn:akin:mappings:${context.id}`)}`,
    `mapping_set_title: ${yaml(`Pairs in ${context.name}`)}`,
    // The slot is required, and only the user can choose a licence.
    'license: https://w3id.org/sssom/license/unspecified',
    'mapping_tool: Akin',
    `comment: ${yaml(`Settings: ${JSON.stringify(context.settings)}`)}`,
    ...(unnamed.length > 0 ? [`other: ${yaml(otherSlot({ akin: JSON.stringify(unnamed) }))}`] : []),
  ];
  const table = toTsv([Object.keys(mappings[0]), ...mappings.map((mapping) => Object.values(mapping))]);
  return new Blob([...metadata.map((line) => `#${line}\n`), table], {
    type: 'text/tab-separated-values;charset=utf-8',
  });
}
