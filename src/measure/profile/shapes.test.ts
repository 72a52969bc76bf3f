import { expect, test } from 'vitest';
import { read } from '../../catalog/testing/reading.ts';
import { Profiles } from './profiles.ts';
import { finish } from '../../graph/work.ts';

const times = (count, line, joint = '\n') => Array.from({ length: count }, (_, n) => line(n)).join(joint);

test('of a thousand classes, the kind is the one that others have too', async () => {
  const { names, id } = await read(
    `:x a ${times(1000, (n) => `:Tag${n}`, ', ')}, :Vessel . ${times(9, (n) => `:v${n} a :Vessel .`)}`,
  );
  expect(names.facts.kinds[id('x')]).toBe(id('Vessel'));
});

test('the items of long playlists are one kind, and none takes on all the others', async () => {
  const playlist = (name) => times(600, (n) => `:${name} a rdf:Seq ; rdf:_${n + 1} :item${n} .`);
  const { names, id } = await read(
    `@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . ${playlist('a')} ${playlist('b')}`,
  );
  const measure = new Profiles(names.facts, { ignore: [], ignoreValue: [], ignoreWord: [] });
  finish(measure.prepare(measure.kinds.values()));
  expect(new Set([0, 7, 599].map((n) => measure.kindOf(id(`item${n}`)))).size).toBe(1);
  expect(measure.profile(id('item7')).features.length).toBeLessThan(10);
  expect(measure.score(id('a'), id('b'))).toBeGreaterThan(0.9);
});
