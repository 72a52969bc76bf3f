import { browse } from '../../catalog/browse/browse.ts';
import { overview } from '../../catalog/browse/overview.ts';
import type { Lenses } from '../../answers/lenses.ts';
import { entityPage, requireEntity } from '../../catalog/pages/entity-page.ts';
import { linkGroup } from '../../catalog/pages/link-groups.ts';
import { readingOf, type Reading } from '../../catalog/reading.ts';
import { search } from '../../catalog/search/search.ts';
import type { Term } from '../../graph/term.ts';
import type { Lens, Source } from '../../answers/source.ts';

/** The questions about a file that need no measure. */
export function catalogAnswers(
  lenses: Lenses,
): Pick<Source, 'search' | 'names' | 'entity' | 'links' | 'overview' | 'browse'> {
  const read = (lens: Lens): Reading => readingOf(lenses.names(lens));
  const find = (lens: Lens, term: Term): number => requireEntity(lenses.facts(lens).graph, term);
  return {
    search: async (ask) => search(read(ask), ask.text, ask.limit),
    names: async (ask) => {
      const names = lenses.names(ask);
      return ask.terms.map((term) => names.term(term));
    },
    entity: async (ask) => entityPage(read(ask), find(ask, ask.entity)),
    links: async (ask) =>
      linkGroup(read(ask), find(ask, ask.entity), find(ask, ask.property), ask.direction, ask),
    overview: async (ask) => overview(read(ask)),
    browse: async (ask) => browse(read(ask), ask),
  };
}
