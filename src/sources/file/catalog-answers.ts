import { browse } from '../../catalog/browse/browse.ts';
import { overview } from '../../catalog/browse/overview.ts';
import type { Names } from '../../catalog/names.ts';
import { entityPage, requireEntity } from '../../catalog/pages/entity-page.ts';
import { linkGroup } from '../../catalog/pages/link-groups.ts';
import type { Reading } from '../../catalog/reading.ts';
import { search } from '../../catalog/search/search.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Roles } from '../../facts/roles.ts';
import type { Lens, Source } from '../../answers/source.ts';

/** The questions about a file that need no measure. */
export function catalogAnswers(
  graph: Graph,
  namesFor: (lens: Lens) => Names,
  rolesFor: (lens: Lens) => Roles,
): Pick<Source, 'search' | 'names' | 'entity' | 'links' | 'overview' | 'browse'> {
  const read = (lens: Lens): Reading => ({ graph, roles: rolesFor(lens), names: namesFor(lens) });
  return {
    search: async (ask) => search(read(ask), ask.text, ask.limit),
    names: async (ask) => {
      const names = namesFor(ask);
      return ask.terms.map((term) => names.term(term));
    },
    entity: async (ask) => entityPage(read(ask), requireEntity(graph, ask.entity)),
    links: async (ask) =>
      linkGroup(
        read(ask),
        requireEntity(graph, ask.entity),
        requireEntity(graph, ask.property),
        ask.direction,
        ask,
      ),
    overview: async (ask) => overview(read(ask)),
    browse: async (ask) => browse(read(ask), ask),
  };
}
