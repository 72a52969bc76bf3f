// The benchmark's build gives the file worker this in place of file-source.ts: the same source, plus stopwatches.
import { SharedClass } from '../../../src/measure/walk/shared-class.ts';
import { BitRows } from '../../../src/ranking/walk/bit-rows.ts';
import { loadKernel } from '../../../src/ranking/walk/load-kernel.ts';
import { OverlapFinder } from '../../../src/ranking/walk/overlap-finder.ts';
import { ProfileRanker } from '../../../src/ranking/profile/profile-ranker.ts';
import { Ranker } from '../../../src/ranking/walk/ranker.ts';
import { resolveSettings } from '../../../src/measure/resolve.ts';
import { similar } from '../../../src/ranking/similar.ts';
import { TopList } from '../../../src/ranking/top-list.ts';
import { finish } from '../../../src/graph/work.ts';
import { drive } from '../../../src/sources/file/drive.ts';
import { startFileSource as startPlainSource } from '../../../src/sources/file/file-source.ts';
import { seeded } from '../random.ts';

const ENTITIES = 30;
const COLD_STARTS = 5;
const LIMIT = 10;

function timed(work) {
  const began = performance.now();
  const result = work();
  return { result, ms: performance.now() - began };
}

/** The baseline: scores every entity, on the same typed arrays and with the same code as the engine. */
const scannerOf = (measure, entities) => ({
  *top(a, limit, allowed = entities) {
    yield 0;
    const top = new TopList(limit);
    for (let b = 0; b < entities.length; b++) {
      const score = entities[b] && b !== a ? measure.score(a, b) : 0;
      if (allowed[b]) top.offer(b, score);
    }
    return top.ranked();
  },
});

/** Each measure's ranker, with what the stopwatches need of it. */
async function rankerOf(engine, resolved) {
  if (resolved.measure === 'profile') {
    const ranker = engine.profileRanker(resolved);
    const { measure } = ranker;
    const began = performance.now();
    await drive(measure.prepare(measure.kinds.values()), { signal: new AbortController().signal }, '');
    return {
      ranker,
      prepared: performance.now() - began,
      alike: (entity) => ranker.alike(entity),
      fresh: () => new ProfileRanker(measure),
      // Any kind may be needed to fill a short list.
      warm: (by) => finish(by.warm([...measure.kinds.values()].map(({ members }) => members[0]))),
      isAsked: (node) => !measure.kindOf(node).connects,
    };
  }
  const kernel = await loadKernel();
  const { result: ranker, ms } = timed(() => engine.ranker(resolved));
  const { measure } = ranker;
  function* warmedWith(finder) {
    // An own, empty `buildCohorts` leaves the ranker without them.
    const plain = new Ranker(measure, Object.assign(finder, { *buildCohorts() {} }));
    yield* plain.warm();
    return plain;
  }
  const classes = new SharedClass(measure.steps.rules, resolved.roles.type);
  return {
    ranker,
    prepared: ms,
    alike: (entity) => classes.alike(entity),
    fresh: () => new Ranker(measure, new OverlapFinder(measure.steps, kernel)),
    /** Warmed rankers that lack one of the three ways to the overlaps, or two. */
    without: {
      *kernel() {
        const plain = new Ranker(measure, new OverlapFinder(measure.steps));
        yield* plain.warm();
        return plain;
      },
      cohorts: () => warmedWith(new OverlapFinder(measure.steps, kernel)),
      reversal() {
        const rows = new BitRows(measure.steps, kernel);
        return warmedWith({ find: (_, { a, allowed }) => rows.overlaps(measure, a, allowed) });
      },
    },
    warm: (by) => finish(by.warm()),
    isAsked: (node) => measure.total(node) > 0,
  };
}

export async function startFileSource(graph, prefixes, engine, elsewhere) {
  async function timeRanking({ settings, without }) {
    const resolved = { ...resolveSettings(graph, settings), k: settings.k };
    const { ranker, alike, fresh, isAsked, ...steps } = await rankerOf(engine, resolved);
    const listed = engine.entities(resolved);
    const random = seeded(1);
    const entities: number[] = [];
    while (entities.length < ENTITIES) {
      const node = Math.floor(random() * graph.nodeCount);
      if (listed[node] && isAsked(node) && !entities.includes(node)) entities.push(node);
    }
    // Nothing keeps a list, and each entity is asked once, so there is no result cache to clear.
    const rank = (by, entity) =>
      timed(() =>
        finish(similar(by, entity, LIMIT, settings.candidates === 'kind' ? alike(entity) : undefined)),
      );
    const scans = entities.map((entity) => rank(scannerOf(ranker.measure, listed), entity));
    const checked = (runs) =>
      runs.map(({ result, ms }, i) => {
        if (JSON.stringify(result) !== JSON.stringify(scans[i].result))
          throw new Error(`The list of ${graph.term(entities[i])} is not the scan's.`);
        return ms;
      });
    const first = checked(entities.slice(0, COLD_STARTS).map((entity) => rank(fresh(), entity)));
    const warm = timed(() => steps.warm(ranker)).ms;
    const ranked = checked(entities.map((entity) => rank(ranker, entity)));
    const lacking = (way) => {
      const plain = finish(steps.without[way]());
      return [way, checked(entities.map((entity) => rank(plain, entity)))];
    };
    return {
      prepare: steps.prepared,
      first,
      warm,
      ranked,
      scans: scans.map(({ ms }) => ms),
      without: Object.fromEntries(without.map(lacking)),
      entities: entities.map((entity, i) => ({
        term: graph.term(entity),
        objects: [...graph.out.nodes.subarray(graph.out.offsets[entity], graph.out.offsets[entity + 1])].map(
          (node) => graph.term(node),
        ),
        scores: scans[i].result.map((row) => row.score),
      })),
    };
  }

  return { ...(await startPlainSource(graph, prefixes, engine, elsewhere)), timeRanking };
}
