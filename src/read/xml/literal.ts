import { declarationOf, isElement, localOf, prefixOf, type XmlNode } from './markup.ts';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const escape = (text: string, special: RegExp): string => text.replace(special, (found) => ESCAPES[found]);

/**
 * The text of an XML literal, in the exclusive canonical form that RDF/XML asks for: a namespace is declared only
 * where it is used. Oxigraph would declare all of the file's on every tag. Both maps are by attribute name.
 */
export function xmlLiteral(
  nodes: readonly XmlNode[],
  inScope: ReadonlyMap<string, string>,
  written: ReadonlyMap<string, string> = new Map(),
): string {
  const writeNode = (node: XmlNode): string => {
    if (!isElement(node)) return node.aside ?? escape(node.text, /[&<>\r]/g);
    const scope = new Map([...inScope, ...node.attributes]);
    const namespaceOf = (name: string): string =>
      (prefixOf(name) && (scope.get(declarationOf(prefixOf(name))) ?? prefixOf(name))) || '';
    const order = (name: string): string => `${namespaceOf(name)} ${localOf(name)}`;
    const names = [...node.attributes.keys()]
      .filter((name) => !/^xmlns(:|$)/.test(name))
      .sort((a, b) => (order(a) < order(b) ? -1 : 1));
    const used = new Set([prefixOf(node.name), ...names.map(prefixOf).filter(Boolean)].map(declarationOf));
    const declared = [...used].filter((name) => (scope.get(name) ?? '') !== (written.get(name) ?? '')).sort();
    const attributes = [...declared, ...names].map((name): [string, string] => [name, scope.get(name) ?? '']);
    const tag = attributes.map(([name, value]) => ` ${name}="${escape(value, /[&<"\t\n\r]/g)}"`).join('');
    const content = xmlLiteral(node.children, scope, new Map([...written, ...attributes]));
    return `<${node.name}${tag}>${content}</${node.name}>`;
  };
  return nodes.map(writeNode).join('');
}
