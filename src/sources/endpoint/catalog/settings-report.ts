import { buildGraph } from '../../../graph/builder.ts';
import { OWL_SAME_AS } from '../../../facts/roles.ts';
import type { Triple } from '../../../graph/term.ts';
import type { Settings } from '../../../measure/settings.ts';
import type { SettingsReport } from '../../../answers/answers.ts';
import { ASSUMED_TRIPLES, UNCOUNTED } from '../fetching/counts.ts';
import { MOST_INCOMING } from '../fetching/gather.ts';
import { loadLabels, readingOf } from '../fetching/labels.ts';
import type { CallContext } from '../policy.ts';

function unsupported(
  { endpoint, policy }: CallContext,
  { sameAs, rarity, hubLimit, steps }: Settings,
): string[] {
  const { triples } = endpoint.dialect;
  const assumed = triples ?? (endpoint.counts.kept.peek('') === UNCOUNTED ? ASSUMED_TRIPLES : undefined);
  const opensHubs =
    steps.includes('instances') ||
    steps.includes('subclasses') ||
    (steps.includes('in') && (hubLimit === 0 || hubLimit > MOST_INCOMING));
  return [
    sameAs === 'join' &&
      endpoint.properties.has(OWL_SAME_AS) &&
      'Entities cannot be joined by owl:sameAs on an endpoint. Those links are left out instead.',
    !policy.isProfile &&
      rarity &&
      assumed &&
      `This endpoint is too large to count, so rarity takes it to hold ${assumed.toLocaleString('en')} triples.`,
    opensHubs &&
      `More than ${MOST_INCOMING.toLocaleString('en')} incoming links by one property are only sampled, and such scores are marked.`,
    policy.k > 2 &&
      'Beyond radius 2, neighbourhoods often outgrow the budget of requests, and such scores are marked.',
  ].filter((sentence) => typeof sentence === 'string');
}

export async function reportSettings(context: CallContext, settings: Settings): Promise<SettingsReport> {
  const { endpoint, budget, policy } = context;
  // The entity that is being opened brings the properties that matter.
  await endpoint.waitForPriority(budget);
  const seen = [...endpoint.properties.keys()];
  const labels = await loadLabels(context, seen, 'kind');
  const graph = buildGraph([...seen.map((iri): Triple => ['_:s', iri, '_:o']), ...labels]);
  const { names } = readingOf(graph, policy);
  const properties = seen.map((iri) => ({ property: names.property(graph.find(iri)!) }));
  const resolved = policy.resolve(graph);
  return {
    resolved: { ...resolved, ignore: resolved.ignore.filter((iri) => endpoint.properties.has(iri)) },
    radiusReason:
      settings.k === 'auto' && !policy.isProfile
        ? 'An endpoint starts at radius 1, because each further step multiplies the requests.'
        : undefined,
    properties: properties.sort((x, y) => x.property.label.localeCompare(y.property.label)),
    languages: [
      ...new Set([...endpoint.languages, ...(endpoint.dialect.manyLanguages ? policy.languages : [])]),
    ],
    unsupported: unsupported(context, settings),
  };
}
