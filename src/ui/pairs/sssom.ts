import type { ExplainedPair } from '../../answers/pairs.ts';
import type { Iri } from '../../graph/term.ts';
import type { Settings } from '../../measure/settings.ts';
import type { Decision } from '../../saved/decisions.ts';
import { toTsv } from '../kit/csv.ts';
import { reasonsInWords, type ExportContext } from './export-pairs.ts';

/** SSSOM gives these a meaning that no file may change. */
const BUILT_IN = ['linkml', 'owl', 'rdf', 'rdfs', 'semapv', 'skos', 'sssom', 'xsd'];
const JUSTIFICATIONS: Record<Decision['by'] | 'chance', string> = {
  pair: 'semapv:ManualMappingCuration',
  group: 'semapv:ManualMappingCuration',
  cut: 'semapv:SemanticSimilarityThresholdMatching',
  chance: 'semapv:CompositeMatching',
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

/** SSSOM takes no full IRIs. The data's own prefixes come first, and other namespaces are numbered. */
class Curies {
  /** The prefix of each namespace in use. */
  readonly used = new Map<Iri, string>();
  private readonly declared: [prefix: string, namespace: Iri][];
  private numbered = 0;

  constructor(prefixes: Record<string, string>) {
    this.declared = Object.entries(prefixes)
      .filter(
        ([prefix, namespace]) => namespace && /^[a-z][\w.-]*$/i.test(prefix) && !BUILT_IN.includes(prefix),
      )
      .sort((x, y) => y[1].length - x[1].length);
  }

  of(iri: Iri): string {
    const own = this.declared.find(([, namespace]) => iri.startsWith(namespace) && iri !== namespace);
    const namespace = own?.[1] ?? /^.*[#/:](?=[^#/:])/.exec(iri)?.[0] ?? iri;
    if (!this.used.has(namespace)) this.used.set(namespace, own?.[0] ?? this.freePrefix());
    return `${this.used.get(namespace)}:${iri.slice(namespace.length)}`;
  }

  private freePrefix(): string {
    const prefix = `ns${++this.numbered}`;
    return this.declared.some(([taken]) => taken === prefix) ? this.freePrefix() : prefix;
  }
}

/** SSSOM/TSV 1.0 with its metadata embedded. `pairs` explains `decisions`, in their order. */
export function decisionsAsSssom(
  decisions: Decision[],
  pairs: ExplainedPair[],
  context: ExportContext,
): Blob {
  const curies = new Curies(context.prefixes);
  const anyRejected = decisions.some(({ verdict }) => verdict === 'rejected');
  const anyChance = decisions.some(({ chance }) => chance !== undefined);
  const mappings = decisions.map(({ a, b, verdict, by, chance }, at) => ({
    subject_id: curies.of(a),
    subject_label: pairs[at].a.label,
    predicate_id: 'skos:exactMatch',
    ...(anyRejected && { predicate_modifier: verdict === 'rejected' ? 'Not' : '' }),
    object_id: curies.of(b),
    object_label: pairs[at].b.label,
    mapping_justification: JUSTIFICATIONS[chance === undefined ? by : 'chance'],
    similarity_score: Number(pairs[at].score.toFixed(3)),
    similarity_measure: MEASURES[context.settings.measure],
    comment: reasonsInWords(pairs[at].reasons, '; '),
    ...(anyChance && { confidence: chance === undefined ? '' : Number(chance.toFixed(3)) }),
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
  ];
  const table = toTsv([Object.keys(mappings[0]), ...mappings.map((mapping) => Object.values(mapping))]);
  return new Blob([...metadata.map((line) => `#${line}\n`), table], {
    type: 'text/tab-separated-values;charset=utf-8',
  });
}
