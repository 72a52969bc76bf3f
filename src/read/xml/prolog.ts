import { RDF } from '../../graph/namespaces.ts';
import { describeXml } from '../not-rdf.ts';
import { NotRdf, Refusal } from '../refusal.ts';

/** The start of an RDF/XML document, up to its root's start tag. */
export interface Prolog {
  /** The entities, in the one spelling that Oxigraph reads. */
  doctype: string;
  rootName: string;
  rootStart: number;
  rootEnd: number;
  /** Whether the root is `rdf:RDF`, rather than the document's only node. */
  wraps: boolean;
  namespaces: Map<string, string>;
}

const QUOTED = `"[^"]*"|'[^']*'`;
const COMMENT = '<!--[^]*?-->';
const MISC = new RegExp(
  String.raw`\s+|${COMMENT}|<\?[^]*?\?>|<!DOCTYPE(?:${QUOTED}|[^"'[>])*(?:\[(?:${COMMENT}|${QUOTED}|<(?!!--)|[^"'<\]])*\]\s*)?>`,
  'iy',
);
export const TAG = new RegExp(`<(/?)([^\\s/<>!?]+)(?:[\\s/][^<>"']*(?:(?:${QUOTED})[^<>"']*)*)?>`, 'y');
const ENTITY = new RegExp(String.raw`${COMMENT}|<!ENTITY\s+([^\s%]+)\s+(${QUOTED})`, 'g');
const NAMESPACE = new RegExp(String.raw`\sxmlns(?::([^\s=]+))?\s*=\s*(${QUOTED})`, 'g');

/** Entities abbreviate namespaces. Longer ones are built to blow up. */
const LONGEST_ENTITY = 10_000;

/** Nothing, if the root's start tag has not arrived yet. Refuses XML that is not RDF. */
export function readProlog(text: string): Prolog | undefined {
  const entities = new Map<string, string>();
  const expand = (value: string): string =>
    value.replace(/&([^\s&;]+);/g, (whole, name: string) => entities.get(name) ?? whole);
  let rootStart = 0;
  for (let misc; (MISC.lastIndex = rootStart), (misc = MISC.exec(text)); rootStart += misc[0].length) {
    if (/^<!doctype\s+html/i.test(misc[0])) throw new NotRdf(describeXml('html'));
    if (!/^<!d/i.test(misc[0])) continue;
    for (const [, name, quoted] of misc[0].matchAll(ENTITY)) {
      if (!name || entities.has(name)) continue;
      const value = quoted.length > LONGEST_ENTITY ? quoted : expand(quoted.slice(1, -1));
      if (value.length > LONGEST_ENTITY) {
        throw new Refusal(
          `defines an XML entity, “${name}”, that expands past Akin's limit of 10,000 characters.`,
        );
      }
      entities.set(name, value.replaceAll('"', '&quot;').replaceAll('>', '&gt;'));
    }
  }
  TAG.lastIndex = rootStart;
  const root = TAG.exec(text);
  if (!root) return undefined;
  const [tag, , rootName] = root;
  const namespaces = new Map(
    [...tag.matchAll(NAMESPACE)].map(([, prefix = '', quoted]) => [prefix, expand(quoted.slice(1, -1))]),
  );
  const [local, prefix = ''] = rootName.split(':').reverse();
  const wraps = local === 'RDF' && (namespaces.get(prefix) === RDF || prefix === 'rdf');
  const isNode = namespaces.get(prefix) === RDF || (/:(about|ID|nodeID)\s*=/.test(tag) && local !== 'html');
  const mayBeNode =
    [...namespaces.values()].includes(RDF) && !/^(Ontology|html|svg|xmpmeta|rss|feed)$/.test(local);
  if (!wraps && !isNode && !mayBeNode) throw new NotRdf(describeXml(rootName));
  const declarations = [...entities].map(([name, value]) => `<!ENTITY ${name} "${value}">`).join('');
  const doctype = declarations && `<!DOCTYPE ${rootName} [${declarations}]>`;
  return { doctype, rootName, rootStart, rootEnd: rootStart + tag.length, wraps, namespaces };
}
