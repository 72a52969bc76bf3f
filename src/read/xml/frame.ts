import { RDF } from '../../graph/namespaces.ts';
import { BLANK_SCHEME } from '../collector.ts';
import { Refusal } from '../refusal.ts';
import { sortAttributes, type Scope } from './attributes.ts';
import {
  declarationOf,
  decodeReferences,
  escape,
  hasAttribute,
  localOf,
  prefixOf,
  QUOTED,
  startTag,
  XML_NAME,
  type Flaw,
  type XmlElement,
} from './markup.ts';
import { OWN } from './tidy.ts';

/** What a document's top-level elements need around them, to be parsed without the rest. */
export interface Frame {
  /** The entities, in the one spelling that Oxigraph reads, and the root's start tag. */
  opening: string;
  scope: Scope;
  entities: ReadonlyMap<string, string>;
  /** The document's number, in a file that joins several. */
  document: number;
}

const COMMENT = '<!--[^]*?-->';
export const DOCTYPE = new RegExp(
  String.raw`<!DOCTYPE(?:${QUOTED}|[^"'[>])*(?:\[(?:${COMMENT}|${QUOTED}|<(?!!--)|[^"'<\]])*\]\s*)?>`,
  'iy',
);
export const WRAPPER_TAG = /<(?:[\w.-]+:)?RDF[\s/>]/y;
const ENTITY = new RegExp(String.raw`${COMMENT}|<!ENTITY\s+([^\s%]+)\s+(${QUOTED})`, 'g');
const NODE_ID = /:(?:nodeID|annotationNodeID)\s*=\s*("[^"<&]*"|'[^'<&]*')/g;

/** Entities abbreviate namespaces. Longer ones are built to blow up. */
const LONGEST_ENTITY = 10_000;

/** The entities that a DOCTYPE at `at` declares, expanded. */
export function entitiesOf(doctype: string, at: number, flaw: Flaw): Map<string, string> {
  const entities = new Map<string, string>();
  for (const { 1: name, 2: quoted, index } of doctype.matchAll(ENTITY)) {
    if (!name || entities.has(name)) continue;
    const raw = quoted.slice(1, -1);
    const value = raw.length > LONGEST_ENTITY ? raw : decodeReferences(raw, at + index, entities, flaw);
    if (value.length > LONGEST_ENTITY) {
      throw new Refusal(
        `defines an XML entity, “${name}”, that expands past Akin's limit of 10,000 characters.`,
      );
    }
    entities.set(name, value);
  }
  return entities;
}

const namespaceOf = ({ name, attributes }: XmlElement, outer?: Scope): string | undefined =>
  attributes.get(declarationOf(prefixOf(name))) ?? outer?.get(declarationOf(prefixOf(name)));

/** Whether the element is `rdf:RDF`. */
export const isWrapper = (element: XmlElement, outer?: Scope): boolean =>
  element.name === 'rdf:RDF' || (localOf(element.name) === 'RDF' && namespaceOf(element, outer) === RDF);

/** Whether a root other than `rdf:RDF` is a document's only node, rather than XML of another kind. `text` holds it. */
export function isLoneNode(root: XmlElement, fileName: string, text: string): boolean {
  const local = localOf(root.name);
  if (namespaceOf(root) === RDF || (hasAttribute(root, /^(about|nodeID)$/) && local !== 'html')) return true;
  if (/^(Ontology|html|svg|xmpmeta|rss|feed|sparql|trix)$/i.test(local)) return false;
  // The namespaces of vocabularies end so that a name can follow.
  const namedSo = /\.(rdf|owl)(\.|$)/i.test(fileName) && /[#/]$/.test(namespaceOf(root) ?? '');
  if (!namedSo && ![...root.attributes.values()].includes(RDF)) return false;
  // Other XML may declare RDF's namespace for the rdf:RDF that it holds.
  const end = text.indexOf(`</${root.name}>`, root.at);
  return !new RegExp(WRAPPER_TAG.source).test(text.slice(root.at, end < 0 ? undefined : end));
}

/** The frame of a document whose root is `wrapper`, or a lone node. The second argument is what holds outside the root. */
export function frameOf(
  wrapper: XmlElement | undefined,
  { scope: outer, entities, document }: Omit<Frame, 'opening'>,
  fileBase: string,
  flaw: Flaw,
): Frame {
  const sorted = wrapper && sortAttributes(wrapper, outer, flaw);
  const scope = new Map([[declarationOf(OWN), RDF], ...outer, ...(sorted?.settings ?? [])]);
  for (const name of [...(sorted?.syntax.keys() ?? []), ...(sorted?.properties.keys() ?? [])]) {
    // A schema's location says how to check the file, and is no data.
    if (!/schemaLocation$/i.test(name))
      flaw(wrapper!.at, 'skipped', `The attribute ${name} is on the root, so it has no subject.`);
  }
  const declarations = Array.from(entities, ([name, value]) => `<!ENTITY ${name} "${escape(value)}">`);
  const doctype = entities.size > 0 ? `<!DOCTYPE ${OWN}:RDF [${declarations.join('')}]>` : '';
  const attributes = new Map(scope);
  // Oxigraph is given the file's own base anyway, and is slower with an xml:base.
  if (scope.get('xml:base') === fileBase) attributes.delete('xml:base');
  const root = startTag({ name: `${OWN}:RDF`, attributes, children: [], at: 0 });
  return { opening: doctype + root, scope, entities, document };
}

/** Both `rdf:nodeID` and `rdf:annotationNodeID` do. */
export const namesBlankNodes = (elements: string): boolean => elements.includes('odeID');

/** Top-level elements as a document of their own, which also tells its blank nodes' labels. */
export function documentOf({ opening, document }: Frame, elements: string): string {
  const uses = namesBlankNodes(elements) ? elements.matchAll(NODE_ID) : [];
  const labels = new Set(Array.from(uses, ([, quoted]) => quoted.slice(1, -1)));
  const labelling = [...labels]
    .filter((label) => XML_NAME.test(label))
    .map(
      (label) =>
        `<${OWN}:Description ${OWN}:nodeID="${label}"><label xmlns="${BLANK_SCHEME}" ${OWN}:resource="${BLANK_SCHEME}${document}/${label}"/></${OWN}:Description>`,
    );
  return `${opening}${elements}${labelling.join('')}</${OWN}:RDF>`;
}
