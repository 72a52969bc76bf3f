import { RDF } from '../../graph/namespaces.ts';
import { REIFIES, UNUSED_TRIPLE_TERM } from '../reifiers.ts';
import { sortAttributes, type Attributes, type Scope } from './attributes.ts';
import { xmlLiteral } from './literal.ts';
import {
  hasAttribute,
  hasText,
  isCapitalised,
  isElement,
  localOf,
  XML_NAME,
  type Flaw,
  type XmlElement,
  type XmlNode,
} from './markup.ts';

/** Every batch declares this prefix for RDF's namespace, whatever prefix the file uses. */
export const OWN = 'akin-rdf';
/** Goes before the IRI of a property that Oxigraph would reject by its name, and is taken off after parsing. */
export const RESERVED = 'akin-reserved:';

const SYNTAX_NAME = /^(about|ID|nodeID|resource|datatype|parseType)$/;
const HTML_NAME = /^(a|b|br|code|div|em|h\d|i|img|ol|p|pre|span|strong|sub|sup|table|u|ul)$/i;

type Entry = [name: string, value: string];

const own = (local: string, value?: string): Entry[] =>
  value === undefined ? [] : [[`${OWN}:${local}`, value]];

/** Whether an element can only have been meant as a property: it holds a value, and is not named like a class. */
const isProperty = (element: XmlElement): boolean =>
  !isCapitalised(element) &&
  !hasAttribute(element, /^about$/) &&
  (hasAttribute(element, /^(resource|datatype|parseType)$/) ||
    (element.children.some(hasText) && !element.children.some(isElement)));

const isNode = (element: XmlElement): boolean =>
  hasAttribute(element, /^(about|nodeID)$/) ||
  (isCapitalised(element) && !HTML_NAME.test(element.name) && !element.children.some(hasText));

/**
 * Rewrites a top-level element in the forms that Oxigraph reads rightly. Valid RDF/XML keeps its triples and their
 * order. The rest is read as it was meant or left out, and `flaw` is told either way.
 */
export function tidy(element: XmlElement, scope: Scope, flaw: Flaw): XmlElement[] {
  if (isProperty(element)) {
    flaw(element.at, 'skipped', `<${element.name}> is a property outside any node, so it has no subject.`);
    return [];
  }
  const tidier = new Tidier(flaw);
  return [tidier.node(element, scope), ...tidier.unlinked];
}

class Tidier {
  /** Nodes that stood in another node with no property between them. They move to the top level. */
  readonly unlinked: XmlElement[] = [];
  private readonly flaw: Flaw;

  constructor(flaw: Flaw) {
    this.flaw = flaw;
  }

  node(element: XmlElement, outer: Scope): XmlElement {
    const { at } = element;
    const { scope, namespace, settings, syntax, properties } = sortAttributes(element, outer, this.flaw);
    let [kind, id] = takeFirst(syntax, ['about', 'ID', 'nodeID', 'resource']);
    if (kind === 'resource') {
      this.flaw(at, 'repaired', 'A node has rdf:resource, which is for properties; read as rdf:about.');
      kind = 'about';
    } else if (kind === 'ID' && !XML_NAME.test(id!)) {
      this.flaw(at, 'repaired', 'An rdf:ID is not a valid XML name; read as an IRI all the same.');
      [kind, id] = ['about', `#${id}`];
    }
    this.skipAttributes(element, syntax);
    if (!namespace) this.flaw(at, 'skipped', `<${element.name}> has no namespace, so it names no class.`);
    return {
      name: namespace ? element.name : `${OWN}:Description`,
      attributes: new Map([...settings, ...own(kind, id), ...properties]),
      children: this.properties(element.children, scope),
      at,
    };
  }

  private properties(children: XmlNode[], scope: Scope): XmlElement[] {
    return this.elementsOf(children).flatMap((child) => {
      const isNamedNode = isCapitalised(child) && hasAttribute(child, /^about$/);
      if (!isNamedNode && child.name !== 'rdf:Description') return this.property(child, scope);
      this.flaw(child.at, 'repaired', 'No property links this node to the one around it; read on its own.');
      const node = this.node(child, scope);
      this.unlinked.push({ ...node, attributes: new Map([...scope, ...node.attributes]) });
      return [];
    });
  }

  /** One element for each value. */
  private property(element: XmlElement, outer: Scope): XmlElement[] {
    const attributes = sortAttributes(element, outer, this.flaw);
    const { namespace, settings, syntax, properties } = attributes;
    let { name } = element;
    const { at } = element;
    if (!namespace) {
      this.flaw(at, 'skipped', `<${name}> has no namespace, so it names no property.`);
      return [];
    }
    if (namespace === RDF && SYNTAX_NAME.test(localOf(name))) {
      this.flaw(at, 'repaired', `RDF/XML does not allow ${name} as a property; kept as one all the same.`);
      settings.set('xmlns:reserved', RESERVED + RDF);
      name = `reserved:${localOf(name)}`;
    }
    const id = XML_NAME.test(syntax.get('ID') ?? '') ? own(...takeFirst(syntax, ['ID'])) : [];
    const [annotation, reifier] = takeFirst(syntax, ['annotation', 'annotationNodeID']);
    id.push(...own(annotation, reifier));
    const values = syntax.has('parseType')
      ? this.parsed(element, attributes)
      : this.values(element, attributes);
    this.skipAttributes(element, syntax);
    this.skipAttributes(element, properties);
    return values.map(([entries, children]) => ({
      name,
      attributes: new Map([...settings, ...id.splice(0), ...entries]),
      children,
      at,
    }));
  }

  /** The value of a property with `rdf:parseType`. Like `values`, it takes the attributes that it uses. */
  private parsed(element: XmlElement, attributes: Attributes): Value[] {
    const { children, at } = element;
    const { scope, syntax, properties } = attributes;
    const written = takeFirst(syntax, ['parseType'])[1]!;
    if (written === 'Triple') {
      if (attributes.namespace + localOf(element.name) !== REIFIES) {
        this.flaw(at, 'skipped', UNUSED_TRIPLE_TERM);
        return [];
      }
      const nodes = this.elementsOf(children).map((child) => this.node(child, scope));
      // Oxigraph passes over a triple term unless it is told the version.
      return [[[...own('version', '1.2'), ...own('parseType', written)], nodes]];
    }
    const meant = ['Resource', 'Collection'].find(
      (type) => localOf(written).toLowerCase() === type.toLowerCase(),
    );
    if (written !== (meant ?? 'Literal'))
      this.flaw(at, 'repaired', `rdf:parseType="${written}" is not known; read as "${meant ?? 'Literal'}".`);
    if (meant === 'Collection')
      return [[own('parseType', meant), this.elementsOf(children).map((child) => this.node(child, scope))]];
    if (meant === 'Resource') {
      const link = this.link(element, syntax);
      if (link.length === 0 && properties.size === 0)
        return [[own('parseType', meant), this.properties(children, scope)]];
      this.flaw(at, 'repaired', 'rdf:parseType="Resource" allows no other attributes; they were read too.');
      return [this.described(element, link, attributes)];
    }
    // Oxigraph escapes the quotes in a literal without tags. That means the same, and exported lists depend on it.
    if (children.some(hasText) && !children.some(isElement)) return [[own('parseType', 'Literal'), children]];
    return [markupOf(element, scope)];
  }

  private values(element: XmlElement, attributes: Attributes): Value[] {
    const { children, at } = element;
    const { scope, syntax, properties } = attributes;
    const link = this.link(element, syntax);
    const elements = children.filter(isElement);
    if (elements.length === 0) {
      const text = (): Value => [own(...takeFirst(syntax, ['datatype'])), children];
      if (children.some(hasText) && link.length > 0) {
        this.flaw(at, 'repaired', 'A property has both a link and a text; read as two values.');
        return [[link, []], text()];
      }
      if (children.some(hasText) || link.length + properties.size === 0) return [text()];
      // Oxigraph overlooks an rdf:type that stands alone.
      if (link.length === 0 && [...properties.keys()].every((key) => localOf(key) === 'type'))
        return [this.described(element, link, attributes)];
      return [[[...link, ...takeAll(properties)], []]];
    }
    const isMarkup =
      syntax.has('datatype') ||
      children.some(hasText) ||
      elements.some((child) => HTML_NAME.test(child.name) && (isProperty(child) || !scope.get('xmlns')));
    if (isMarkup && link.length === 0 && !elements.some(isNode)) {
      this.flaw(
        at,
        'repaired',
        'A text holds tags, but rdf:parseType="Literal" is missing; read as if it had it.',
      );
      return [markupOf(element, scope, takeFirst(syntax, ['datatype'])[1])];
    }
    if (elements.some(isProperty)) {
      this.flaw(at, 'repaired', 'A property holds properties, with no node between; one was added.');
      return [this.described(element, link, attributes)];
    }
    const nodes = this.elementsOf(children).map((child): Value => [[], [this.node(child, scope)]]);
    if (link.length > 0) nodes.unshift([link, []]);
    if (nodes.length > 1)
      this.flaw(
        at,
        'repaired',
        `A property holds ${nodes.length} nodes instead of one; each was read as a value.`,
      );
    return nodes;
  }

  /** The attribute by which a property names its value, if it has one. */
  private link({ at }: XmlElement, syntax: Attributes['syntax']): Entry[] {
    const [kind, id] = takeFirst(syntax, ['resource', 'nodeID', 'about']);
    if (kind !== 'about') return own(kind, id);
    this.flaw(at, 'repaired', 'A property has rdf:about, which is for nodes; read as rdf:resource.');
    return own('resource', id);
  }

  /** A node that has the property's attributes and children as its own. */
  private described({ children, at }: XmlElement, link: Entry[], { scope, properties }: Attributes): Value {
    const id = link.map(([name, value]): Entry => [name.replace('resource', 'about'), value]);
    const attributes = new Map([...id, ...takeAll(properties)]);
    return [[], [{ name: `${OWN}:Description`, attributes, children: this.properties(children, scope), at }]];
  }

  private elementsOf(children: XmlNode[]): XmlElement[] {
    children.forEach((child, i) => {
      if (isElement(child) || !hasText(child) || hasText(children[i - 1] ?? { text: '', at: 0 })) return;
      const at = child.at + child.text.search(/[^ \t\r\n]/);
      this.flaw(at, 'skipped', 'This text stands between elements, where it is the value of nothing.');
    });
    return children.filter(isElement);
  }

  private skipAttributes({ name, at }: XmlElement, attributes: Map<string, string>): void {
    for (const [key, value] of attributes)
      this.flaw(at, 'skipped', `RDF/XML has no place for ${key}="${value}" on this <${name}>.`);
  }
}

/** The attributes and children of a property element. */
type Value = [attributes: Entry[], children: XmlNode[]];

const markupOf = ({ children, at }: XmlElement, scope: Scope, datatype = `${RDF}XMLLiteral`): Value => [
  own('datatype', datatype),
  [{ text: xmlLiteral(children, scope), at }],
];

/** Takes out the first of these attributes that is there. */
function takeFirst(attributes: Map<string, string>, names: string[]): [name: string, value?: string] {
  const name = names.find((candidate) => attributes.has(candidate)) ?? '';
  const value = attributes.get(name);
  attributes.delete(name);
  return [name, value];
}

function takeAll(attributes: Map<string, string>): Entry[] {
  const entries = [...attributes];
  attributes.clear();
  return entries;
}
