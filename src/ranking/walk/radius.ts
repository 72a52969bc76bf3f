import { degree } from '../../graph/links.ts';
import { explain } from '../../measure/walk/explanation.ts';
import type { SharedClass } from '../../measure/walk/shared-class.ts';
import type { Measure } from '../../measure/walk/measure.ts';
import type { Ranker } from './ranker.ts';
import type { StepRules } from '../../measure/walk/step-rules.ts';
import { stage, type Work } from '../../graph/work.ts';

const SAMPLE = 24;
const LIST = 5;
const LARGEST_RADIUS = 3;
/** The share of the sample that a radius must tell apart for no wider one to be tried. */
const ENOUGH = 0.75;
/** With more features in all neighbourhoods together, ranking could take seconds. Only the user may choose that. */
const MOST_FEATURES = 1e8;
/** A feature is rare when at most this share of the triples use it, or at most `RARE_IN_ANY_GRAPH` of them. */
const RARE_SHARE = 0.005;
const RARE_IN_ANY_GRAPH = 25;

export interface RadiusChoice {
  k: number;
  reason: string;
}

/**
 * The smallest radius that tells the graph's entities apart, tried on a sample of them. An entity is told apart when
 * its five best matches do not all tie, and the best shares more with it than commonplaces such as a class.
 */
export function* chooseRadius(
  rankerAt: (k: number) => Ranker,
  kinds: SharedClass,
  labels: number[],
): Work<RadiusChoice> {
  const sample = sampleEntities(rankerAt(1).measure.steps.rules, labels);
  const counts: number[] = [];
  let tooWide = false;
  for (let k = 1; k <= LARGEST_RADIUS && !counts.some((count) => count >= ENOUGH * sample.length); k++) {
    const { measure } = rankerAt(k);
    if ((tooWide = k > 1 && featuresInAll(measure, sample) > MOST_FEATURES)) break;
    let count = 0;
    for (const [i, entity] of sample.entries()) {
      const work = rankerAt(k).top(entity, LIST, kinds.alike(entity));
      const rows = yield* stage(work, i / sample.length, (i + 1) / sample.length);
      const tied = rows.length === 0 || rows[0].score === rows.at(LIST - 1)?.score;
      if (!tied && sharesRareFeature(measure, entity, rows[0].entity)) count++;
    }
    counts.push(count);
  }
  const k = counts.indexOf(Math.max(...counts)) + 1;
  const others = counts.flatMap((count, i) => (i + 1 === k ? [] : [`${count} at radius ${i + 1}`]));
  const against = others.length > 0 ? `, against ${others.join(' and ')}` : '';
  const why = tooWide
    ? ` Radius ${counts.length + 1} would take in too much of the graph.`
    : k === 1
      ? ' The nearest facts say most.'
      : '';
  return {
    k,
    reason: `Radius ${k} tells ${counts[k - 1]} of ${sample.length} sampled entities apart${against}.${why}`,
  };
}

/** The sizes of all neighbourhoods together, judged by the sample's. */
function featuresInAll(measure: Measure, sample: number[]): number {
  const sampled = sample.reduce((sum, entity) => sum + measure.neighbourhood(entity).features.length, 0);
  return (sampled / sample.length) * measure.steps.rules.entities.reduce((count, is) => count + is, 0);
}

function sharesRareFeature(measure: Measure, a: number, b: number): boolean {
  const { uses, triples } = measure.steps;
  const most = Math.max(RARE_IN_ANY_GRAPH, triples * RARE_SHARE);
  return explain(measure, a, b).shared.some(({ feature }) => uses[feature] <= most);
}

/** Entities as a user would pick them: those with a label, and the more facts, the likelier. The same on every run. */
function sampleEntities({ graph, entities }: StepRules, labels: number[]): number[] {
  const described: number[] = [];
  for (let node = 0; node < entities.length; node++)
    if (entities[node] && degree(graph.out, node) > 0) described.push(node);
  const labelled = described.filter((node) => graph.hasAny(graph.out, node, labels));
  const pool = labelled.length * 10 >= described.length ? labelled : described;
  const weightOf = (node: number): number => Math.min(degree(graph.out, node), 16) ** 2;
  const stride = pool.reduce((sum, node) => sum + weightOf(node), 0) / SAMPLE;
  let due = stride / 2;
  return pool.filter((node) => {
    due -= weightOf(node);
    if (due > 0) return false;
    due += stride;
    return true;
  });
}
