import { FactWalk } from '../facts/fact-walk.ts';
import type { Facts } from '../facts/facts.ts';
import type { Use } from '../facts/uses.ts';
import type { Direction } from '../graph/links.ts';
import { RDF_VALUE, type Names } from './names.ts';
import { joinWords, linkWords } from './path-words.ts';

export interface Step {
  property: number;
  direction: Direction;
}

const walks = new WeakMap<Facts, Record<'facts' | 'record', FactWalk>>();

/** The walk that pages and facets share. That of the record also follows noise. */
export function walkOf(facts: Facts, over: 'facts' | 'record' = 'facts'): FactWalk {
  if (!walks.has(facts)) {
    const all = [...facts.uses].map(([id, use]): [number, Use] => [id, use === 'noise' ? 'fact' : use]);
    walks.set(facts, { facts: new FactWalk(facts, facts.uses), record: new FactWalk(facts, new Map(all)) });
  }
  return walks.get(facts)![over];
}

/** Whether the step leads to what a connector itself is called, such as "1889" for a time span. */
export const isOwnText = ({ facts }: Names, { property, direction }: Step): boolean =>
  direction === 'out' &&
  ((facts.labels.includes(property) && !facts.nameParts.includes(property)) ||
    facts.graph.term(property) === RDF_VALUE);

/** A path in words: "production by", "address › town". */
export const pathWords = (names: Names, steps: readonly Step[]): string =>
  joinWords(steps.filter((step) => !isOwnText(names, step)).map((step) => linkWords(names, step)));
