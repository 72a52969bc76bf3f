// An Oxlint rule for which folder of src/ may import which. Oxlint loads it without a build, so it is plain JavaScript.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SRC = fileURLToPath(new URL('../../src', import.meta.url));

/** A folder imports only from folders before it, so no two can import each other. */
const ORDER = `
  graph read facts measure ranking matching catalog answers precompute saved sparql sources samples offline worker
  ui/state ui/kit ui/picture ui/search ui/precompute ui/open ui/endpoint ui/matrix ui/entity ui/browse
  ui/settings ui/similar ui/comparison ui/radius ui/pairs ui/sparql ui/start ui/app main.tsx`
  .trim()
  .split(/\s+/);

const ANSWERS_AND_BELOW = ['graph', 'facts', 'measure', 'ranking', 'matching', 'catalog', 'answers'];

/**
 * Narrows that for the folders named here.
 * @type {Record<string, string[] | undefined>}
 */
const MAY_IMPORT = {
  facts: ['graph'],
  measure: ['graph', 'facts'],
  ranking: ['graph', 'facts', 'measure'],
  matching: ['graph', 'facts', 'measure', 'ranking'],
  catalog: ['graph', 'facts'],
  answers: ANSWERS_AND_BELOW,
  saved: [...ANSWERS_AND_BELOW, 'read'],
  sparql: [...ANSWERS_AND_BELOW, 'read'],
  sources: [...ANSWERS_AND_BELOW, 'precompute'],
  samples: [],
  offline: [],
};

/** The only code outside ui/ that the page may run: the workers' clients, and modules that never touch a graph. */
const FOR_THE_PAGE = [
  /^worker\/.*\/(open-files|open-endpoint|ready-endpoints|precompute|query-dataset)\.ts$/,
  /^(measure\/settings[\w-]*|answers\/pairs)\.ts$/,
  /^(graph\/(term|rdf-text|table-iris)|precompute\/sniff|read\/download|saved\/(saved-datasets|decisions)|samples\/samples)\.ts$/,
];

/** @type {(path: string) => string} */
const folderOf = (path) => path.split('/', path.startsWith('ui/') ? 2 : 1).join('/');

/**
 * Why one file may not import another, if it may not. Both paths are relative to src/.
 * @type {(importer: string, imported: string, typesOnly: boolean) => string | undefined}
 */
function objection(importer, imported, typesOnly) {
  const [from, to] = [importer, imported].map(folderOf);
  if (from === to) return undefined;
  const unknown = [from, to].find((folder) => !ORDER.includes(folder));
  if (unknown) return `${unknown} has no place in the order of folders`;
  if (ORDER.indexOf(to) > ORDER.indexOf(from)) return `${from} may not import ${to}, which comes after it`;
  if (MAY_IMPORT[from]?.includes(to) === false) return `${from} may not import ${to}`;
  const leavesUi = from.startsWith('ui/') && !to.startsWith('ui/');
  if (leavesUi && !typesOnly && !FOR_THE_PAGE.some((pattern) => pattern.test(imported)))
    return `ui may import only types from ${imported}`;
  return undefined;
}

/** @typedef {{ type: string, source?: { value?: unknown } | null, importKind?: string, exportKind?: string }} Import */

const layers = {
  /** @param {{ filename: string, report(problem: { node: Import, message: string }): void }} context */
  create(context) {
    /** @type {(path: string) => string} */
    const inSrc = (path) => relative(SRC, path).replaceAll(sep, '/');
    /** @type {(node: Import) => void} */
    const check = (node) => {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const typesOnly = node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type';
      const reason = objection(
        inSrc(context.filename),
        inSrc(resolve(dirname(context.filename), path)),
        typesOnly,
      );
      if (reason) context.report({ node, message: `${reason}. See scripts/lint/layers.js.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};

export default { meta: { name: 'akin' }, rules: { layers } };
