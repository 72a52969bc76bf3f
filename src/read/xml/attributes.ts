import { KNOWN_PREFIXES, RDF } from '../../graph/namespaces.ts';
import { resolveIri } from '../parse.ts';
import { declarationOf, localOf, prefixOf, XML_NAME, type Flaw, type XmlElement } from './markup.ts';

/** The attributes that an element inherits: `xmlns`, `xmlns:…`, `xml:lang` and an absolute `xml:base`. */
export type Scope = ReadonlyMap<string, string>;

/** An element's attributes, sorted by what they do. */
export interface Attributes {
  scope: Scope;
  /** That of the element's own name. */
  namespace: string | undefined;
  /** Those that say how to read the element and its children. */
  settings: Map<string, string>;
  /** RDF/XML's own, by local name: `about`, `resource`, `parseType` and so on. */
  syntax: Map<string, string>;
  /** Those that state a property. */
  properties: Map<string, string>;
}

const ITS = 'http://www.w3.org/2005/11/its';
const SYNTAX = /^(about|ID|nodeID|resource|datatype|parseType|bagID|aboutEach(Prefix)?|annotation(NodeID)?)$/;

export function sortAttributes({ name, attributes, at }: XmlElement, outer: Scope, flaw: Flaw): Attributes {
  const settings = new Map([...attributes].filter(([key]) => /^xml/i.test(key)));
  const base = settings.get('xml:base');
  // Oxigraph takes every xml:base for absolute.
  if (base !== undefined && !/^[a-z][\w+.-]*:/i.test(base))
    settings.set('xml:base', resolveIri(base.trim(), outer.get('xml:base')));
  let scope = settings.size > 0 ? new Map([...outer, ...settings]) : outer;
  const namespaceOf = (prefix: string): string | undefined => {
    const declaration = declarationOf(prefix);
    const usual = prefix && !scope.get(declaration) && KNOWN_PREFIXES.get(prefix);
    if (usual) {
      flaw(at, 'guessed', `The prefix ${prefix}: is not declared; taken to be <${usual}>.`);
      settings.set(declaration, usual);
      scope = new Map([...scope, ...settings]);
    }
    return scope.get(declaration) || undefined;
  };
  const namespace = namespaceOf(prefixOf(name));
  const syntax = new Map<string, string>();
  const properties = new Map<string, string>();
  for (const [key, value] of attributes) {
    if (settings.has(key)) continue;
    const [prefix, local] = [prefixOf(key), localOf(key)];
    const space = prefix ? namespaceOf(prefix) : undefined;
    if (SYNTAX.test(local) && (!prefix || space === RDF)) {
      if (!prefix)
        flaw(at, 'repaired', 'An attribute such as “about” lacks its “rdf:”; read as if it had it.');
      syntax.set(
        local,
        mendValue(local, value, (cause) => flaw(at, 'repaired', cause)),
      );
    } else if (!space) flaw(at, 'skipped', `The attribute ${key} has no namespace, so it names no property.`);
    else if (/^(version|dir)$/.test(local) && (space === RDF || space === ITS)) settings.set(key, value);
    else properties.set(key, value);
  }
  return { scope, namespace, settings, syntax, properties };
}

function mendValue(local: string, value: string, repaired: (cause: string) => void): string {
  if (value.trim() !== value) repaired(`The spaces around the value of rdf:${local} were left out.`);
  if (local !== 'nodeID' || XML_NAME.test(value.trim())) return value.trim();
  repaired('An rdf:nodeID is not a valid XML name; read as a blank node all the same.');
  return `odd-${Array.from(value, (character) => character.codePointAt(0)).join('-')}`;
}
