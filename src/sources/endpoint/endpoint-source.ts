import { entityPage } from '../../catalog/pages/entity-page.ts';
import type { EntityPage } from '../../catalog/types.ts';
import { buildGraph } from '../../graph/builder.ts';
import type { Iri, Term } from '../../graph/term.ts';
import type { Lens, Source } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import { browseEndpoint } from './catalog/browse.ts';
import { describeEntity, describeTwin, pageOfLinks } from './catalog/entity.ts';
import { endpointOverview } from './catalog/overview.ts';
import { searchEndpoint } from './catalog/search.ts';
import { reportSettings } from './catalog/settings-report.ts';
import { compare, matrix, subgraphs } from './comparisons.ts';
import { Endpoint, type EndpointOptions } from './endpoint.ts';
import { readingOf, withLabels } from './fetching/labels.ts';
import { Policy, type CallContext } from './policy.ts';
import { Budget, type Limits } from './protocol/budget.ts';
import type { CandidateSet } from '../../answers/reversal-report.ts';
import { countCandidateSets } from './reversal/candidate-sets.ts';
import { scoring, unknownIn } from './scoring.ts';
import { limitsOf, findSimilar } from './similar.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';

/** What an endpoint offers beyond `Source`. */
export interface EndpointMethods {
  /** The sizes of the paper's candidate sets for an entity. */
  candidateSets(ask: Lens & { entity: Term }, call: Call): Promise<CandidateSet[]>;
  /** The page of the entity's twin here, if there is one. */
  twin(ask: Lens & { entity: Term; twins: Iri[] }, call: Call): Promise<EntityPage | null>;
  snapshot(ask: Lens & { entities: Term[]; depth: number }, call: Call): Promise<Snapshot>;
}

const USUAL: Limits = { requests: 30, milliseconds: 60_000 };
const SNAPSHOT: Limits = { requests: 300, milliseconds: 600_000 };

/** Connects, which fails with a message for the user if the address is no endpoint that this page can read. */
export async function createEndpointSource(
  options: EndpointOptions,
  { signal, onProgress }: Call,
): Promise<Source & EndpointMethods> {
  const endpoint = new Endpoint(options);
  await endpoint.connect(signal, (message) => onProgress?.({ message }));
  const begin = (lens: Lens, call: Call, limits = USUAL): CallContext => ({
    endpoint,
    policy: new Policy(endpoint, lens),
    budget: new Budget(call.signal, limits, (message) => call.onProgress?.({ message })),
  });
  const atRadius = (lens: Lens, k: number): Lens => ({
    ...lens,
    settings: { ...lens.settings, k, rarity: false },
  });
  return {
    settings: async (ask, call) => reportSettings(begin(ask, call), ask.settings),
    search: async (ask, call) => searchEndpoint(begin(ask, call), ask.text, ask.limit),
    names: async (ask, call) =>
      withLabels(begin(ask, call), [], ask.terms, ({ names }) => ask.terms.map((term) => names.term(term))),
    async entity(ask, call) {
      const context = begin(ask, call);
      return describeEntity(context, ask.entity, (triples) => {
        const graph = buildGraph(triples);
        const partial = entityPage(readingOf(graph, context.policy), graph.find(ask.entity)!);
        call.onProgress?.({ message: 'Fetching incoming links and labels', partial });
      });
    },
    links: async (ask, call) => pageOfLinks(begin(ask, call), ask),
    overview: async (ask, call) => endpointOverview(begin(ask, call)),
    browse: async (ask, call) => browseEndpoint(begin(ask, call), ask),
    similar: async (ask, call) => ({
      ...(await scoring(endpoint, ask, (known) =>
        findSimilar(begin(ask, call, limitsOf(ask.effort)), known, call.onProgress),
      )),
      unknown: unknownIn(endpoint, ask),
    }),
    compare: (ask, call) => scoring(endpoint, ask, (known) => compare(begin(ask, call), known)),
    bestMatches: async () => null,
    matrix: async (ask, call) => ({
      ...(await scoring(endpoint, ask, (known) => matrix(begin(ask, call), known))),
      unknown: unknownIn(endpoint, ask),
    }),
    subgraphs: (ask, call) => scoring(endpoint, ask, (known) => subgraphs(begin(ask, call), known)),
    candidateSets: async (ask, call) =>
      countCandidateSets(begin(atRadius(ask, 1), call, { ...USUAL, requests: 70 }), ask.entity),
    twin: async (ask, call) => describeTwin(begin(ask, call), ask.entity, ask.twins),
    snapshot: async (ask, call) =>
      takeSnapshot(begin(atRadius(ask, ask.depth), call, SNAPSHOT), ask.entities),
  };
}
