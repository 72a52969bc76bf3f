import { plainName } from '../facts/bookkeeping.ts';
import type { Facts } from '../facts/facts.ts';
import { placeInName } from '../facts/naming.ts';
import { parseLiteral } from '../graph/term.ts';
import { inSteps, type Work } from '../graph/work.ts';
import type { Extractor } from '../measure/profile/extract/extractor.ts';
import type { Field, Link } from '../measure/profile/extract/fields.ts';
import type { Sides } from '../ranking/pairs/pair.ts';
import { CellReader, type Cell } from './cells.ts';
import { idf, type Vocabulary } from './vocabulary.ts';

/** The path of a record's own names, whichever properties give them. */
export const NAME = 0;

/** A literal with a digit and no space. */
const A_CODE = /^"\S*\d\S*"/;
const KEY_NAME = /^(has)?(doi|orcid|isbn|gtin|ean|upc)\d*$/;

export interface Path {
  /** As `Paths.keyOf` gives it. */
  key: number;
  /** The last link of one value, from which the path can be put into words. Names have none. */
  link?: Link;
  use: Field['use'];
  isIncoming: boolean;
  /** Its values are texts or names of things, which can be copied with changes. */
  isText: boolean;
  /** Its values are codes, such as postcodes or shelf marks. */
  isCode: boolean;
  /** It is meant to tell one thing from all others, as an ISBN is and a postcode is not. */
  isKey: boolean;
  /** How many records of the first file have it, and of the others. */
  holders: [number, number];
}

/** An entity as a row of a table, with a cell for each of its paths. */
export interface Row {
  node: number;
  /** Only two of one sort can be one thing. */
  sort: 'instance' | 'class' | 'property';
  paths: number[];
  cells: Cell[];
}

/** The entities to match. A record is a place in `rows`. */
export interface Records {
  facts: Facts;
  rows: Row[];
  /** Where the second file's records begin. Within one file, that is the end. */
  split: number;
  across: boolean;
  /** For each node its record, or -1. */
  recordOf: Int32Array;
  paths: Path[];
  /** A link that gives a name, of the first file and of the others. */
  nameLinks: (Link | undefined)[];
  vocabulary: Vocabulary;
}

export const cellOf = ({ paths, cells }: Row, path: number): Cell | undefined => {
  const at = paths.indexOf(path);
  return at < 0 ? undefined : cells[at];
};

export function* readRecords(extractor: Extractor, { first, second }: Sides): Work<Records> {
  const { facts } = extractor;
  const nodes = [...first, ...(second ?? [])];
  const reader = new CellReader(facts, extractor.ignored.words);
  const paths: Path[] = [
    { key: 0, use: 'name', isIncoming: false, isText: true, isCode: false, isKey: false, holders: [0, 0] },
  ];
  const byKey = new Map<number, number>();
  const pathOf = ({ path, link, use, isIncoming, value }: Field): number => {
    if (use === 'name' && !link.before && !isIncoming) return NAME;
    const key = extractor.paths.keyOf(path);
    if (!byKey.has(key)) {
      const isText = !value || value.is === 'name' || value.is === 'short' || value.is === 'prose';
      const isCode =
        value?.is === 'identifier' || (value?.is === 'short' && A_CODE.test(facts.graph.term(link.node)));
      const isKey =
        !link.before && (use === 'identifier' || KEY_NAME.test(plainName(facts.graph.term(link.property))));
      byKey.set(key, paths.push({ key, link, use, isIncoming, isText, isCode, isKey, holders: [0, 0] }) - 1);
    }
    return byKey.get(key)!;
  };

  const nameLinks: Records['nameLinks'] = [];
  const rows: Row[] = [];
  const recordOf = new Int32Array(facts.graph.nodeCount).fill(-1);
  yield* inSteps(nodes.length, (record) => {
    const node = nodes[record];
    const values = new Map<number, Cell[]>();
    const add = (path: number, cell: Cell | undefined): void => {
      if (cell?.words.length && !values.get(path)?.push(cell)) values.set(path, [cell]);
    };
    const fields = extractor.fields.read(node, ['out', 'in']);
    // Blank connectors come in the order of the triples, which must change nothing.
    if (fields.some(({ link }) => link.before))
      fields.sort(
        (x, y) => extractor.paths.keyOf(x.path) - extractor.paths.keyOf(y.path) || x.link.node - y.link.node,
      );
    for (const field of fields) {
      if (!field.value && facts.vagueClasses[field.link.node]) continue;
      const [path, cell] = [pathOf(field), reader.read(field.link, field.value)];
      if (path === NAME) nameLinks[Number(record >= first.length)] ??= field.link;
      if (path !== NAME || !field.value) add(path, cell);
      else for (const spelling of reader.spellings(cell, field.link.node)) add(path, spelling);
    }
    const parts = values.has(NAME) ? [] : fields.filter(({ use, value }) => use === 'name part' && value);
    if (parts.length > 0) add(NAME, reader.text('name', joinName(facts, parts)));
    const sort = !extractor.isTerm(node) ? 'instance' : isProperty(facts, node) ? 'property' : 'class';
    if (sort !== 'instance' && !values.has(NAME)) add(NAME, reader.nameInIri(node));
    for (const path of values.keys()) paths[path].holders[Number(record >= first.length)]++;
    const cells = [...values.values()].map((each) => reader.join(each));
    recordOf[node] = record;
    rows.push({ node, sort, paths: [...values.keys()], cells });
  });

  const { vocabulary } = reader;
  vocabulary.weights = weighWords(rows, vocabulary.size);
  return {
    facts,
    rows,
    split: first.length,
    across: second !== undefined,
    recordOf,
    paths,
    nameLinks,
    vocabulary,
  };
}

function joinName({ graph }: Facts, parts: Field[]): string {
  const placeOf = ({ link }: Field): number => placeInName(graph.term(link.property));
  return parts
    .sort((x, y) => placeOf(x) - placeOf(y))
    .map(({ link }) => parseLiteral(graph.term(link.node)).text)
    .join(' ');
}

const isProperty = (facts: Facts, node: number): boolean =>
  facts.uses.has(node) || facts.classesOf(node).some((kind) => facts.graph.term(kind).endsWith('Property'));

function weighWords(rows: Row[], size: number): Float32Array<ArrayBuffer> {
  const holders = new Float32Array(size);
  const lastHolder = new Int32Array(size).fill(-1);
  rows.forEach(({ cells }, record) => {
    for (const { words } of cells)
      for (const word of words) {
        if (lastHolder[word] !== record) holders[word]++;
        lastHolder[word] = record;
      }
  });
  return holders.map((count) => idf(count, rows.length) ** 2);
}
