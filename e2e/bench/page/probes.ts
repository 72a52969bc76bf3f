// The benchmark's build gives the file worker this in place of file-source.ts: the same source, plus stopwatches.
import { SharedClass } from '../../../src/measure/walk/shared-class.ts';
import { loadKernel } from '../../../src/ranking/walk/load-kernel.ts';
import { OverlapFinder } from '../../../src/ranking/walk/overlap-finder.ts';
import { Ranker } from '../../../src/ranking/walk/ranker.ts';
import { resolveSettings } from '../../../src/measure/resolve.ts';
import { similar } from '../../../src/ranking/similar.ts';
import { TopList } from '../../../src/ranking/top-list.ts';
import { finish } from '../../../src/graph/work.ts';
import { createFileSource as createPlainSource } from '../../../src/sources/file/file-source.ts';
import { seeded } from '../random.ts';

const ENTITIES = 30;
const COLD_STARTS = 5;
const LIMIT = 10;

function timed(work) {
  const began = performance.now();
  const result = work();
  return { result, ms: performance.now() - began };
}

/** The baseline: walks every entity's neighbourhood, on the same typed arrays and with the same code as the engine. */
function scanEveryEntity(measure, a, limit, allowed = measure.steps.rules.entities) {
  const { entities } = measure.steps.rules;
  const top = new TopList(limit);
  for (let b = 0; b < entities.length; b++) {
    const score = entities[b] && b !== a ? measure.score(a, b) : 0;
    if (allowed[b]) top.offer(b, score);
  }
  return top.ranked();
}

export function createFileSource(graph, prefixes, engine) {
  async function timeRanking({ settings, withoutKernel }) {
    const kernel = await loadKernel();
    const resolved = { ...resolveSettings(graph, settings), k: settings.k };
    const { result: ranker, ms: prepare } = timed(() => engine.ranker(resolved));
    const { measure } = ranker;
    const kinds =
      settings.candidates === 'kind' ? new SharedClass(measure.steps.rules, resolved.roles.type) : undefined;
    const random = seeded(1);
    const entities: number[] = [];
    while (entities.length < ENTITIES) {
      const node = Math.floor(random() * graph.nodeCount);
      if (measure.steps.rules.entities[node] && measure.total(node) > 0 && !entities.includes(node))
        entities.push(node);
    }
    // Nothing keeps a list, and each entity is asked once, so there is no result cache to clear.
    const rank = (by, entity) => timed(() => finish(similar(by, entity, LIMIT, kinds)));
    const scanner = {
      measure,
      *top(a, limit, allowed) {
        yield 0;
        return scanEveryEntity(measure, a, limit, allowed);
      },
    };
    const scans = entities.map((entity) => rank(scanner, entity));
    const checked = (runs) =>
      runs.map(({ result, ms }, i) => {
        if (JSON.stringify(result) !== JSON.stringify(scans[i].result))
          throw new Error(`The list of ${graph.term(entities[i])} is not the scan's.`);
        return ms;
      });
    const fresh = (module) => new Ranker(measure, new OverlapFinder(measure.steps, module));
    const first = checked(entities.slice(0, COLD_STARTS).map((entity) => rank(fresh(kernel), entity)));
    const warm = timed(() => finish(ranker.warm())).ms;
    const ranked = checked(entities.map((entity) => rank(ranker, entity)));
    const plain = withoutKernel && fresh(undefined);
    if (plain) finish(plain.warm());
    return {
      prepare,
      first,
      warm,
      ranked,
      scans: scans.map(({ ms }) => ms),
      withoutKernel: plain ? checked(entities.map((entity) => rank(plain, entity))) : undefined,
      entities: entities.map((entity, i) => ({
        term: graph.term(entity),
        objects: [...graph.out.nodes.subarray(graph.out.offsets[entity], graph.out.offsets[entity + 1])].map(
          (node) => graph.term(node),
        ),
        scores: scans[i].result.map((row) => row.score),
      })),
    };
  }

  return { ...createPlainSource(graph, prefixes, engine), timeRanking };
}
