import { RDF } from '../../graph/namespaces.ts';

interface Mend {
  /** Oxigraph's objection. Its first group is the value that it objects to. */
  objection: RegExp;
  rewrite(element: string, value: string): string;
  cause: string;
}

const ATTRIBUTE = /(\s)(?:([\w.-]+):)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const START_TAG = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<[^\s<>!?/][^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*>/g;

/** `change` gives the new name and value, or nothing to leave an attribute alone. */
function rewriteAttributes(
  element: string,
  change: (
    prefix: string | undefined,
    name: string,
    value: string,
  ) => [name: string, value: string] | undefined,
): string {
  const rewrite = (
    whole: string,
    space: string,
    prefix: string | undefined,
    name: string,
    double?: string,
    single?: string,
  ): string => {
    const changed = change(prefix, name, double ?? single ?? '');
    return changed ? `${space}${changed[0]}="${changed[1].replaceAll('"', '&quot;')}"` : whole;
  };
  return element.replace(START_TAG, (tag) => (tag[1] === '!' ? tag : tag.replace(ATTRIBUTE, rewrite)));
}

const MENDS: Mend[] = [
  {
    objection: /^(.*) is not a valid rdf:ID value/,
    rewrite: (element, id) =>
      rewriteAttributes(element, (prefix, name, value) =>
        name === 'ID' && value === id ? [`${prefix}:about`, `#${value}`] : undefined,
      ),
    cause: 'An rdf:ID is not a valid XML name; read as an IRI all the same.',
  },
  {
    objection: /^(.*) is not a valid rdf:nodeID value/,
    rewrite: (element, id) =>
      rewriteAttributes(element, (prefix, name, value) =>
        name === 'nodeID' && value === id
          ? [
              `${prefix}:nodeID`,
              `odd-${Array.from(value, (character) => character.codePointAt(0)).join('-')}`,
            ]
          : undefined,
      ),
    cause: 'An rdf:nodeID is not a valid XML name; read as a blank node all the same.',
  },
  {
    objection: /^XML namespaces are required/,
    rewrite: (element) =>
      rewriteAttributes(element, (prefix, name, value) =>
        !prefix && /^(about|resource|ID|parseType)$/.test(name)
          ? [`xmlns:rdf-${name}="${RDF}" rdf-${name}:${name}`, value]
          : undefined,
      ),
    cause: 'An attribute such as “about” lacks its “rdf:”; read as if it had it.',
  },
  {
    objection: /Cannot find ';' after '&'|unrecognized entity|reference not closed/,
    rewrite: (element) =>
      element.replace(/<!\[CDATA\[[^]*?\]\]>|&(?![\p{L}\p{N}#_:.-]+;)/gu, (found) =>
        found === '&' ? '&amp;' : found,
      ),
    cause: 'A bare “&” was read as “&amp;”.',
  },
];

/** An element that Oxigraph has rejected, rewritten where its meaning is plain. */
export function mendElement(element: string, objection: string): { text: string; cause: string } | undefined {
  for (const mend of MENDS) {
    const match = mend.objection.exec(objection);
    const text = match ? mend.rewrite(element, match[1]) : element;
    if (text !== element) return { text, cause: mend.cause };
  }
  return undefined;
}
