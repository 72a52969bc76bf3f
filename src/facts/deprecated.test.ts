import { expect, test } from 'vitest';
import { read } from '../catalog/testing/reading.ts';

test.each([
  [':a owl:deprecated true .', 1],
  [':a owl:deprecated "True"@en .', 1],
  [':a owl:deprecated 1 .', 1],
  [':a owl:deprecated false .', 0],
  [':a schema:supersededBy :b .', 1],
  [':b schema:supersededBy :a .', 0],
  [':a a owl:DeprecatedClass .', 1],
  [':a a owl:DeprecatedProperty .', 1],
  [':a owl:sameAs :b . :b owl:deprecated true .', 1],
  [':a rdfs:label "Live" . :b owl:deprecated true ; rdfs:label "Old" ; owl:sameAs :a .', 0],
])('in “%s”, :a is deprecated: %i', async (turtle, expected) => {
  const { names, id } = await read(turtle);
  expect(names.facts.deprecated[id('a')]).toBe(expected);
});
