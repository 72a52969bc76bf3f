import Papa from 'papaparse';
import type { Entry } from '../../../saved/decisions.ts';
import type { MappingFormat } from '../../state/handed-over.ts';
import { BUILT_IN, JUSTIFICATIONS } from '../sssom.ts';

/** What a file says of pairs. */
export interface Mappings {
  entries: Entry[];
  /** Each thing in it that is no decision, with the reason. */
  leftOut: string[];
  /** The id of the dataset from which Akin exported it. Labels of blank nodes mean something only there. */
  datasetId?: string;
}

const { owl, skos } = BUILT_IN;
const SAME = [
  `${skos}exactMatch`,
  ...['sameAs', 'equivalentClass', 'equivalentProperty'].map((name) => owl + name),
];
const RELATIONS = new Map<string, Entry['verdict']>([
  ['=', 'accepted'],
  ['%', 'rejected'],
  ['?', 'unsure'],
]);

/** A YAML scalar on one line. */
function scalar(written: string): string {
  const text = written.trim();
  if (text.startsWith('"')) return JSON.parse(/^"(?:[^"\\]|\\.)*"/.exec(text)?.[0] ?? text) as string;
  return /^'((?:[^']|'')*)'/.exec(text)?.[1].replaceAll("''", "'") ?? text.replace(/\s+#.*/, '');
}

function otherSlot(text: string = ''): Record<string, string | undefined> {
  const plain = (value: string): string => value.replace(/%(25|7C|09|0D|0A)/g, decodeURIComponent);
  return Object.fromEntries(
    [...text.matchAll(/(?:^|\|)(\w+)=([^|]*)/g)].map(([, key, value]) => [key, plain(value)]),
  );
}

const isEntry = (entry: Partial<Record<string, unknown>> | null): boolean =>
  typeof entry?.a === 'string' &&
  typeof entry.b === 'string' &&
  ['string', 'undefined'].includes(typeof entry.note) &&
  ['number', 'undefined'].includes(typeof entry.chance) &&
  (entry.verdict === 'survives' ||
    ([...RELATIONS.values()].includes(entry.verdict as 'unsure') && String(entry.by) in JUSTIFICATIONS));

function readSssom(text: string): Mappings {
  const lines = text.split(/\r\n?|\n/);
  const start = lines.findIndex((line) => !/^("?#|[\s,;]*$)/.test(line));
  // A spreadsheet pads these lines, and quotes those that have quotes.
  const metadata = lines
    .slice(0, start < 0 ? undefined : start)
    .map((line) =>
      (line.startsWith('"')
        ? Papa.parse<string[]>(line, { delimitersToGuess: ['\t', ',', ';'] }).data[0][0]
        : line.replace(/[\t,;]+$/, '')
      ).slice(1),
    )
    .join('\n');
  const slot = (name: string): string =>
    scalar(new RegExp(`^ ?${name}:(.*)$`, 'm').exec(metadata)?.[1] ?? '');
  const block = /^( ?)curie_map:.*\n((?:\1 +.*\n?)*)/m.exec(metadata)?.[2] ?? '';
  const prefixes = new Map([
    ...[...block.matchAll(/^ +(\S+?): +(.*)$/gm)].map(
      ([, prefix, namespace]) => [scalar(prefix), scalar(namespace)] as const,
    ),
    ...Object.entries(BUILT_IN),
  ]);
  const expand = (curie: string = ''): string | undefined => {
    const [, prefix, rest] = /^([^:]*):(.*)$/.exec(curie.trim()) ?? [];
    return prefixes.has(prefix)
      ? prefixes.get(prefix) + rest
      : /^(https?|urn)$/.test(prefix)
        ? curie.trim()
        : undefined;
  };
  const { data, meta, errors } = Papa.parse<Record<string, string | undefined>>(
    lines.slice(start).join('\n'),
    {
      header: true,
      delimiter: /[\t,;]/.exec(lines[start] ?? '')?.[0] ?? '\t',
      skipEmptyLines: 'greedy',
      transformHeader: (heading) => heading.trim().toLowerCase(),
    },
  );
  const missing = ['subject_id', 'predicate_id', 'object_id'].find((name) => !meta.fields?.includes(name));
  if (missing) throw new Error(`it has no column ${missing}`);
  const quotes = errors.find(({ type }) => type === 'Quotes');
  if (quotes) throw new Error(`a quote in mapping ${quotes.row} is not closed where its cell ends`);
  const rest: unknown = JSON.parse(otherSlot(slot('other')).akin ?? '[]');
  if (!Array.isArray(rest) || !rest.every(isEntry)) throw new Error('its metadata under “other” is damaged');
  const mappings: Mappings = {
    entries: rest as Entry[],
    leftOut: [],
    datasetId: /^urn:akin:mappings:(.+)/.exec(slot('mapping_set_id'))?.[1],
  };
  for (const row of data) {
    const other = otherSlot(row.other);
    const [a, b] = [other.subject_iri ?? expand(row.subject_id), other.object_iri ?? expand(row.object_id)];
    const [predicate = '', isNegated] = [
      expand(row.predicate_id),
      /^not$/i.test(row.predicate_modifier?.trim() ?? ''),
    ];
    const isDifferent = SAME.includes(predicate)
      ? isNegated
      : predicate === `${owl}differentFrom` && !isNegated
        ? true
        : undefined;
    const verdict =
      isDifferent === undefined
        ? other.verdict === 'unsure' && 'unsure'
        : isDifferent
          ? 'rejected'
          : 'accepted';
    // Passing over a misspelt "Not" would turn a rejection into its opposite.
    if (row.predicate_modifier?.trim() && !isNegated) {
      mappings.leftOut.push(
        `${row.subject_id} ${row.object_id}: “${row.predicate_modifier}” is no modifier that SSSOM knows`,
      );
      continue;
    }
    if (!a || !b || !verdict) {
      const cause = verdict
        ? 'the file’s curie_map lacks a prefix'
        : 'it does not say whether the two are the same';
      mappings.leftOut.push(`${row.subject_id} ${row.predicate_id} ${row.object_id}: ${cause}`);
      continue;
    }
    const how = row.mapping_justification;
    const chance =
      how === JUSTIFICATIONS.chance && row.confidence ? Number(row.confidence.replace(',', '.')) : NaN;
    const byHand = how === JUSTIFICATIONS.pair && (other.by === 'group' ? 'group' : 'pair');
    const by = byHand || (how === JUSTIFICATIONS.cut || chance >= 0 ? 'cut' : 'file');
    mappings.entries.push({
      a,
      b,
      verdict,
      by,
      ...(chance >= 0 && { chance }),
      ...(other.note && { note: other.note }),
    });
    for (const term of [other.subject_survives && a, other.object_survives && b])
      if (term) mappings.entries.push({ a: term, b: term, verdict: 'survives' });
  }
  return mappings;
}

function readAlignment(text: string): Mappings {
  const xml = new DOMParser().parseFromString(text.trimStart(), 'application/xml');
  const fault = xml.querySelector('parsererror');
  if (fault)
    throw new Error(
      `its XML is damaged (${(fault.querySelector('div') ?? fault).textContent.trim().slice(0, 150)})`,
    );
  const mappings: Mappings = { entries: [], leftOut: [] };
  for (const cell of Array.from(xml.getElementsByTagNameNS('*', 'Cell'))) {
    const part = (name: string): Element | undefined =>
      [...cell.children].find(({ localName }) => localName === name);
    const [a, b] = ['entity1', 'entity2'].map(
      (name) =>
        part(name)?.getAttributeNS(BUILT_IN.rdf, 'resource') ??
        part(name)?.firstElementChild?.getAttributeNS(BUILT_IN.rdf, 'about'),
    );
    const relation = part('relation')?.textContent.trim() ?? '=';
    const verdict = RELATIONS.get(relation);
    if (a && b && verdict) mappings.entries.push({ a, b, verdict, by: 'file' });
    else
      mappings.leftOut.push(
        `${a ?? '…'} ${relation} ${b ?? '…'}: it does not say whether two entities are the same`,
      );
  }
  return mappings;
}

/** Only the lines that Akin writes. Any other Turtle can be added as data. */
function readTurtle(text: string): Mappings {
  const mappings: Mappings = { entries: [], leftOut: [] };
  text.split(/\r\n?|\n/).forEach((line, at) => {
    const [, a, b] = /^\s*<([^>]*)>\s+(?:owl:sameAs|skos:exactMatch)\s+<([^>]*)>\s*\.\s*$/.exec(line) ?? [];
    if (a && b) mappings.entries.push({ a, b, verdict: 'accepted', by: 'file' });
    else if (!/^\s*(#|@prefix|$)/.test(line))
      mappings.leftOut.push(`Line ${at + 1}, ${line.slice(0, 200)}: it is not as Akin writes a pair`);
  });
  return mappings;
}

/** Throws an Error that continues "… cannot be read: ". */
export const readMappings = (text: string, format: MappingFormat): Mappings =>
  ({ sssom: readSssom, alignment: readAlignment, turtle: readTurtle })[format](text);
