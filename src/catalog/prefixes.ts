import { FREEBASE, KNOWN_PREFIXES, LINKEDMDB, WIKIBASE } from '../graph/namespaces.ts';
import type { Iri } from '../graph/term.ts';

/** Good for showing a name, but not sure enough to repair a file by. */
const USUAL_PREFIXES = Object.entries({
  geo: 'http://www.w3.org/2003/01/geo/wgs84_pos#',
  schema: 'https://schema.org/',
  dbc: 'http://dbpedia.org/resource/Category:',
  yago: 'http://dbpedia.org/class/yago/',
  wikibase: WIKIBASE,
  fb: FREEBASE,
  movie: LINKEDMDB,
  crm: 'http://www.cidoc-crm.org/cidoc-crm/',
  aat: 'http://vocab.getty.edu/aat/',
  ulan: 'http://vocab.getty.edu/ulan/',
  viaf: 'http://viaf.org/viaf/',
  geonames: 'http://sws.geonames.org/',
  obo: 'http://purl.obolibrary.org/obo/',
});

/** A prefix may come twice, as `schema:` does for http and https. */
export const WELL_KNOWN_PREFIXES: [prefix: string, namespace: Iri][] = [...KNOWN_PREFIXES, ...USUAL_PREFIXES];

/** Shortens and expands IRIs by the data's own prefixes, then by well-known ones. */
export class Prefixes {
  private readonly tables: [prefix: string, namespace: Iri][][];

  constructor(declared: Record<string, string> = {}) {
    this.tables = [Object.entries(declared), WELL_KNOWN_PREFIXES];
  }

  /** `wd:Q42`; just the local name under the empty prefix. */
  shorten(iri: Iri): string | undefined {
    for (const table of this.tables) {
      let best: [string, Iri] | undefined;
      for (const entry of table) {
        const fits = iri.length > entry[1].length && iri.startsWith(entry[1]);
        if (fits && entry[1].length > (best?.[1].length ?? 0)) best = entry;
      }
      if (best) return (best[0] && `${best[0]}:`) + iri.slice(best[1].length);
    }
    return undefined;
  }

  /** Every IRI that a prefixed name may stand for. */
  expand(name: string): Iri[] {
    return this.tables
      .flat()
      .filter(([prefix]) => name.startsWith(`${prefix}:`))
      .map(([prefix, namespace]) => namespace + name.slice(prefix.length + 1));
  }
}
