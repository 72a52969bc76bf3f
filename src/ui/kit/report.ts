import type { Settings } from '../../measure/settings.ts';

// A page that opens without Akin. It is built as a DOM, so that no text of the data can become markup.

const STYLE = `body{font:16px/1.45 system-ui,sans-serif;color:#1d2320;background:#fff;max-width:68rem;margin:2rem auto;padding:0 1rem;overflow-wrap:anywhere}
svg{display:block;max-width:100%;height:auto;margin:1rem 0}table{border-collapse:collapse;width:100%;font-size:.9em}
th,td{text-align:start;vertical-align:top;padding:.35em .6em;border-bottom:1px solid #d9ddd8;overflow-wrap:break-word}thead th{border-color:#1d2320}
td:last-child{white-space:nowrap;font-variant-numeric:tabular-nums}dl{display:grid;grid-template-columns:auto 1fr;gap:.2em 1em;font-size:.9em}dt{color:#5a635e}dd{margin:0}`;

export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function tableOf(headings: string[], rows: string[][]): HTMLElement {
  const row = (tag: string, cells: string[]): HTMLElement =>
    element('tr', ...cells.map((cell) => element(tag, cell)));
  const body = element('tbody');
  for (const cells of rows) body.append(row('td', cells));
  return element('table', element('thead', row('th', headings)), body);
}

/** The comparison on screen as a part of a report, if there is one. A list's report includes it. */
export const onScreen: { comparison?: () => Promise<Node[]> } = {};

/** `source` says where the data came from, and `further` what else bears on the scores. */
export function reportOf(
  title: string,
  content: Node[],
  source: string,
  settings: Settings,
  further: object = {},
): Blob {
  const given = Object.entries({ ...settings, ...further })
    .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)])
    .filter(([, value]) => value !== undefined && !['[]', '{}'].includes(value));
  const about = [['source', source], ['saved', new Date().toISOString().slice(0, 10)], ...given];
  const body = element(
    'body',
    element('h1', title),
    ...content,
    element('h2', 'Source and settings'),
    element('dl', ...about.flatMap(([name, value]) => [element('dt', name), element('dd', value)])),
    element('p', 'Made with Akin.'),
  );
  const head = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">`;
  return new Blob(
    [head, element('title', title).outerHTML, `<style>${STYLE}</style>\n`, body.outerHTML, '\n'],
    {
      type: 'text/html;charset=utf-8',
    },
  );
}
