import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import { isIri, isLiteral, localName, parseLiteral, type Term } from '../../graph/term.ts';
import type { QueryAnswer } from '../../worker/sparql/query-dataset.ts';
import { download, formatDuration, IconButton, NodeLink, Note, Pager, plural } from '../kit/index.ts';
import { useAsk } from '../state/index.ts';
import { resultsAsCsv } from './export-results.ts';
import styles from './Sparql.module.css';

const PAGE = 50;
const MAX_TEXT = 1000;

function Cell({ term, name }: { term: Term; name?: NodeRef }): ReactNode {
  if (isLiteral(term)) {
    const { text, language, datatype } = parseLiteral(term);
    return (
      <>
        <bdi>{text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text}</bdi>{' '}
        <span className={styles.hint} title={datatype}>
          {language ? `@${language}` : datatype && localName(datatype)}
        </span>
      </>
    );
  }
  const node = name ?? {
    term,
    label: isIri(term) ? localName(term) : term,
    shape: isIri(term) ? 'entity' : 'blank',
  };
  return (
    <>
      <NodeLink node={node} />
      {node.shape !== 'blank' && <span className={styles.term}>{term}</span>}
    </>
  );
}

function Table({ columns, rows }: { columns: string[]; rows: (Term | null)[][] }): ReactNode {
  const terms = [...new Set(rows.flat())].filter((term): term is Term => term !== null && !isLiteral(term));
  const names = new Map(useAsk('names', { terms }).data?.map((name) => [name.term, name]));
  return (
    <div className={styles.scroller} tabIndex={0} role="group" aria-label="Results">
      <table className={styles.table}>
        <thead>
          <tr>
            {columns.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {row.map((term, column) => (
                <td key={column}>{term !== null && <Cell term={term} name={names.get(term)} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Props {
  answer: QueryAnswer;
  page: number;
  onPage(page: number): void;
}

export function Results({ answer: { result, milliseconds, respelt }, page, onPage }: Props): ReactNode {
  const rows = result.kind === 'table' ? result.rows : [];
  const offset = page * PAGE;
  return (
    <>
      <div className={styles.bar}>
        <p role="status" className={styles.summary}>
          <b>{result.kind === 'boolean' ? (result.value ? 'Yes' : 'No') : plural(rows.length, 'row')}</b>{' '}
          <span className={styles.hint}>in {formatDuration(milliseconds)}</span>
        </p>
        {rows.length > PAGE && (
          <Pager offset={offset} size={PAGE} total={rows.length} onMove={(to) => onPage(to / PAGE)} />
        )}
        {result.kind === 'table' && (
          <IconButton
            icon={Download}
            label="Export the results as CSV"
            onClick={() => download('results.csv', resultsAsCsv(result.columns, rows))}
          />
        )}
      </div>
      {result.kind === 'table' && result.capped && (
        <Note tone="warning">
          The result was cut short here. Narrow the query, or use OFFSET to see the rest.
        </Note>
      )}
      {respelt > 0 && (
        <Note>
          In {plural(respelt, 'triple')}, a language tag that SPARQL cannot hold is respelt, as en_gb would be
          to en-gb.
        </Note>
      )}
      {result.kind === 'table' && rows.length > 0 && (
        <Table key={page} columns={result.columns} rows={rows.slice(offset, offset + PAGE)} />
      )}
    </>
  );
}
