import fc from 'fast-check';
import { OWL_SAME_AS } from '../../facts/roles.ts';
import type { Triple } from '../../graph/term.ts';
import { STEPS, type ResolvedSettings } from '../settings.ts';

const ROLES = { label: ['x:label'], description: [], image: [], type: ['x:type'], subclass: ['x:subclass'] };

/** Few nodes for many triples, which makes cycles, self-loops, parallel links and ties common. */
export function randomTriples(nodes: number, most: number): fc.Arbitrary<Triple[]> {
  const numbered = (count: number, name: (n: number) => string) => fc.nat(count - 1).map(name);
  const iri = numbered(nodes, (n) => `x:n${n}`);
  const subject = fc.oneof(
    iri,
    iri,
    iri,
    numbered(Math.ceil(nodes / 2), (n) => `_:b${n}`),
  );
  const object = fc.oneof(
    subject,
    subject,
    subject,
    numbered(4, (n) => `"text ${n}"`),
  );
  const property = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom('x:p', 'x:q', 'x:r') },
    { weight: 8, arbitrary: fc.constantFrom('x:type', 'x:subclass') },
    { weight: 2, arbitrary: fc.constantFrom('x:label', OWL_SAME_AS) },
  );
  return fc.array(fc.tuple(subject, property, object), { minLength: 1, maxLength: most, size: 'max' });
}

export const randomSettings: fc.Arbitrary<ResolvedSettings> = fc.record({
  k: fc.integer({ min: 1, max: 5 }),
  steps: fc.oneof(fc.subarray([...STEPS]), fc.subarray([...STEPS], { minLength: 4 })),
  match: fc.constantFrom('values', 'pairs', 'both'),
  weight: fc.constantFrom('distance', 'flat'),
  rarity: fc.boolean(),
  ignore: fc.subarray(['x:r', 'x:label']),
  sameAs: fc.constantFrom('join', 'link'),
  blanks: fc.constantFrom('pass', 'keep'),
  hubLimit: fc.nat(3),
  candidates: fc.constantFrom('kind', 'any'),
  roles: fc.constant(ROLES),
});
