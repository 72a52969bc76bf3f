import { describe, expect, test } from 'vitest';
import { NOTHING_LOADED, transition } from './load-state.ts';

const [old, fresh] = ['old', 'fresh'].map((name) => ({ dataset: { name } }));
const [load, other] = [{ name: 'load' }, { name: 'other' }];
const problem = { kind: 'error', message: 'It broke.' };
const progress = { message: 'Reading' };

const idle = { loaded: old, phase: { name: 'idle' } };
const loading = { loaded: old, phase: { name: 'loading', load } };
const stopped = { loaded: old, phase: { name: 'stopped', problem } };
const outcomesOf = (load) => [
  { type: 'progressed', load, progress },
  { type: 'finished', load, loaded: fresh },
  { type: 'failed', load, problem },
];

describe.each(Object.entries({ idle, loading, stopped }))('while %s', (_, state) => {
  test('a load can start or be cancelled, and the dataset stays', () => {
    expect(transition(state, { type: 'started', load: other })).toEqual({
      loaded: old,
      phase: { name: 'loading', load: other },
      displaced: state === loading ? [load] : undefined,
    });
    expect(transition(state, { type: 'cancelled' })).toEqual(idle);
  });

  test('news of another load or dataset changes nothing', () => {
    const { dataset } = fresh;
    const events = [
      ...outcomesOf(other),
      { type: 'notSaved', dataset, reason: 'Full' },
      { type: 'died', dataset, problem },
    ];
    for (const event of events) expect(transition(state, event)).toBe(state);
  });

  test('a failure to save is noted on the dataset', () => {
    expect(transition(state, { type: 'notSaved', dataset: old.dataset, reason: 'Full' })).toEqual({
      ...state,
      loaded: { ...old, unsaved: 'Full' },
    });
  });
});

test('only a load that finishes replaces the dataset', () => {
  expect(outcomesOf(load).map((event) => transition(loading, event))).toEqual([
    { loaded: old, phase: { name: 'loading', load, progress } },
    { ...idle, loaded: fresh },
    stopped,
  ]);
  expect(transition(loading, { type: 'finished', load })).toEqual(idle);
});

test('neither a link nor the same files again count as displaced', () => {
  const start = (...loads) =>
    loads.map((load) => ({ type: 'started', load })).reduce(transition, NOTHING_LOADED);
  expect(start({ name: 'link', linked: true }, load, { ...load }).displaced).toBeUndefined();
  expect(start(load, other, { name: 'third' }).displaced).toEqual([load, other]);
});

test('a new load does not show the progress of the last', () => {
  const events = [{ type: 'started', load: other }, outcomesOf(other)[0], { type: 'started', load }];
  expect(events.reduce(transition, NOTHING_LOADED).phase).toEqual(loading.phase);
});

test('a dataset that dies is taken away, and a running load goes on', () => {
  const died = { type: 'died', dataset: old.dataset, problem };
  expect(transition(idle, died)).toEqual({ phase: stopped.phase });
  expect(transition(loading, died)).toEqual({ phase: loading.phase });
});
