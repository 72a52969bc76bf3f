import { RDF, RDFS } from '../../graph/namespaces.ts';
import { writeTerm } from '../../graph/rdf-text.ts';
import { iriPart, rowIri, TABLE_SCHEME } from '../../graph/table-iris.ts';
import type { Notify } from '../report.ts';
import { isIri, type Layout } from './layout.ts';
import type { TableRecord } from './records.ts';

// oxlint-disable-next-line no-control-regex -- these need an escape in N-Triples
const NEEDS_ESCAPE = /[\u0000-\u001f"\\]/;

/** 53 bits of a hash of some texts, which goes on from `seed`. */
function hashOf(texts: string[], seed: number): number {
  let [high, low] = [Math.floor(seed / 2 ** 32), seed | 0];
  for (const text of texts) {
    for (let at = 0; at <= text.length; at++) {
      const unit = at < text.length ? text.charCodeAt(at) : -1;
      low = Math.imul(low ^ unit, 0x01000193);
      high = Math.imul(high ^ (high >>> 13) ^ unit, 0x5bd1e995);
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** Writes a table's rows as N-Triples: a row is an entity, and a column a property. */
export class TripleWriter {
  private readonly table: string;
  private readonly properties: string[];
  private readonly typing: string;
  private readonly seed: number;
  /** The hashes of the rows so far, each with the number of rows that had it. */
  private readonly seen = new Map<number, number>();

  constructor(
    fileName: string,
    private readonly layout: Layout,
    private readonly notify: Notify,
  ) {
    const stem = fileName.replace(/^.*\//, '').replace(/(\.(csv|tsv|tab|psv|txt))?(\.(gz|bz2))?$/i, '');
    this.table = iriPart(stem.replaceAll(' ', '_')) || 'table';
    this.seed = hashOf(
      layout.headings.filter((heading) => !/^Column \d+$/.test(heading)),
      0x811c9dc5,
    );
    this.typing = ` <${RDF}type> <${TABLE_SCHEME}${this.table}> .\n`;
    const own = (heading: string): string =>
      `${TABLE_SCHEME}${this.table}#${iriPart(heading.replaceAll(' ', '_'))}`;
    // Likeness passes over a property called "id", as it should where ids only count the rows.
    const isCount =
      layout.isIdSerial && !layout.headings.some((heading, at) => heading === 'id' && at !== layout.id);
    this.properties = layout.headings.map((heading, at) => {
      if (at === layout.name) return ` <${RDFS}label> `;
      return ` <${isIri(heading) ? heading : own(at === layout.id && isCount ? 'id' : heading)}> `;
    });
  }

  write(record: TableRecord): string {
    const { cells } = record;
    const { properties, layout } = this;
    const id = cells[layout.id] ?? '';
    const subject = `<${isIri(id) ? id : this.madeUpIri(id, record)}>`;
    let lines = subject + this.typing;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (cell === '' || (at === layout.id && isIri(cell))) continue;
      const isLink = at !== layout.name && isIri(cell);
      const object = isLink ? `<${cell}>` : NEEDS_ESCAPE.test(cell) ? writeTerm(`"${cell}"`) : `"${cell}"`;
      lines += `${subject}${properties[at]}${object} .\n`;
    }
    return lines;
  }

  /**
   * Many tables are called `export.csv` and count their rows from 1. So the IRI also has a hash of the headings and of the
   * row's name, or else of all its cells. None of that depends on any other row.
   */
  private madeUpIri(id: string, { cells, line }: TableRecord): string {
    const { layout, seen } = this;
    const name = id !== '' && layout.isNameSure ? cells[layout.name] : undefined;
    const whole = (): string[] => cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
    let hash = hashOf(name ? [id, name] : whole(), this.seed);
    const copies = seen.get(hash) ?? 0;
    seen.set(hash, copies + 1);
    if (copies > 0) hash = hashOf([...whole(), String(copies)], hash);
    if (copies > 0 && id !== '')
      this.notify({
        action: 'guessed',
        line,
        text: id,
        cause: 'An earlier row has this id too. The two are kept apart.',
      });
    return rowIri(this.table, id, hash.toString(36));
  }
}
