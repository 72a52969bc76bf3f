import { useState } from 'react';
import type { Comparison, Hop } from '../../answers/answers.ts';
import type { EntityPage, LinkedNode } from '../../catalog/types.ts';
import { canOpen } from '../kit/index.ts';
import type { Subject } from '../picture/layout/scene.ts';
import { fetchAnswer, useDataset, useLens } from '../state/index.ts';

const MOST_LINKS = 10;
const NONE: State['expanded'] = new Map();

interface State {
  scope: string;
  /** The links of each expanded node, by its key. */
  expanded: ReadonlyMap<string, Hop[]>;
  /** What became of asking for a node's links, in words. */
  notes: ReadonlyMap<string, string>;
}

export interface Expansion extends Pick<State, 'expanded' | 'notes'> {
  toggle(subject: Subject): void;
  foldAll(): void;
}

/** What a subject goes by in `expanded`, if it can be expanded. */
export function expansionKey(subject: Subject): string | undefined {
  if (subject.kind === 'words') return subject.id;
  return 'node' in subject && canOpen(subject.node) ? subject.node.term : undefined;
}

/** A connector or an expression has no name worth reading, so it goes by what it holds. */
function labelOf({ label, phrase, details, named }: LinkedNode): string {
  if (phrase) return phrase.map((part) => (typeof part === 'string' ? part : part.label)).join('');
  return (!named && details?.flatMap(({ nodes }) => nodes.map((node) => node.label)).join(', ')) || label;
}

/** One link of each property before a second of any, so that a few tell the most. */
function hopsOf({ entity, links }: EntityPage): Hop[] {
  return links
    .flatMap(({ property, direction, minor, nodes }, group) =>
      nodes.map((node, at) => ({
        group,
        rank: at + (minor ? (node.shape === 'class' ? 0.5 : 1000) : 0),
        hop: {
          property,
          direction,
          words: direction === 'in' ? property.inverse : undefined,
          node: { term: node.term, shape: node.shape, label: labelOf(node) },
        },
      })),
    )
    .filter(({ hop: { node } }) => node.shape !== 'literal' || node.label !== entity.label)
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MOST_LINKS)
    .sort((one, other) => one.group - other.group)
    .map(({ hop }) => hop);
}

/** The nodes that the user has expanded in the picture. Their links come from their pages, and are never scored. */
export function useExpansion({ a, b, measure, k }: Comparison): Expansion {
  const dataset = useDataset();
  const lens = useLens();
  const scope = JSON.stringify([dataset.key, a.term, b.term, measure, k, lens.languages]);
  const fresh = (): State => ({ scope, expanded: NONE, notes: new Map() });
  const [kept, setState] = useState(fresh);
  const state = kept.scope === scope ? kept : fresh();
  if (state !== kept) setState(state);

  /** An answer that comes after the user has folded the node, or moved on, is dropped. */
  const settle = (key: string, note: string, hops?: Hop[]): void =>
    setState((old) => {
      if (old.scope !== scope || !old.expanded.has(key)) return old;
      const expanded = new Map(old.expanded);
      if (hops) expanded.set(key, hops);
      else expanded.delete(key);
      return { scope, expanded, notes: new Map(old.notes).set(key, note) };
    });

  function toggle(subject: Subject): void {
    const key = expansionKey(subject);
    if (key === undefined) return;
    const [expanded, notes] = [new Map(state.expanded), new Map(state.notes)];
    notes.delete(key);
    if (!expanded.delete(key)) expanded.set(key, []);
    if (expanded.has(key) && subject.kind !== 'words') {
      notes.set(key, 'Fetching its links…');
      fetchAnswer(dataset, 'entity', { ...lens, entity: key }).then(
        (page) => {
          const total = page.links.reduce((sum, group) => sum + group.total, 0);
          const count = `${total.toLocaleString('en')} ${total === 1 ? 'link' : 'links'}`;
          settle(
            key,
            `It has ${count}. Hollow nodes are only context, and leave the score as it is.`,
            hopsOf(page),
          );
        },
        (error: Error) => settle(key, `Its links could not be fetched. ${error.message}`),
      );
    }
    setState({ scope, expanded, notes });
  }

  return { ...state, toggle, foldAll: () => setState(fresh()) };
}
