import type { Graph } from '../../../src/graph/graph.ts';
import { finish } from '../../../src/graph/work.ts';
import { resolveSettings } from '../../../src/measure/resolve.ts';
import { PRESETS, PROFILE_RADIUS } from '../../../src/measure/settings.ts';
import { Engine } from '../../../src/ranking/engine.ts';
import { seeded } from '../random.ts';

/**
 * The share of the top 10, among the entities with a class, that has the entity's class: alone, with two more of its
 * class drawn at random, and then also with the first wrong row as a counter-example.
 */
export function judgeExamples(graph: Graph, rows: string[][]): Record<string, string> {
  const settings = { ...resolveSettings(graph, PRESETS.auto), k: PROFILE_RADIUS };
  const engine = new Engine(graph);
  const classes = new Map(
    rows.flatMap(([entity, name]) => graph.findAll([entity]).map((node) => [node, name] as const)),
  );
  const classed = new Uint8Array(graph.nodeCount).map((_, node) => Number(classes.has(node)));
  const random = seeded(1);
  const trials = [...classes].flatMap(([node, name]) => {
    const fellows = [...classes.keys()].filter((other) => other !== node && classes.get(other) === name);
    if (fellows.length < 2) return [];
    const more = [0, 1].flatMap(() => fellows.splice(Math.floor(random() * fellows.length), 1));
    const top10 = (examples) =>
      finish(engine.similar(settings, node, 10, classed, examples)).map(({ entity }) => entity);
    const three = top10({ more, less: [] });
    const less = three.filter((other) => classes.get(other) !== name).slice(0, 1);
    return [
      [top10(undefined), three, top10({ more, less })].map(
        (list) => list.filter((other) => classes.get(other) === name).length / 10,
      ),
    ];
  });
  const mean = (at: number) => (trials.reduce((sum, trial) => sum + trial[at], 0) / trials.length).toFixed(3);
  return { 'One example': mean(0), Three: mean(1), 'And a counter-example': mean(2) };
}
