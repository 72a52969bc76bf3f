import fc from 'fast-check';
import { OWL, RDF, RDFS, SKOS } from '../../../graph/namespaces.ts';
import type { Triple } from '../../../graph/term.ts';

const WORDS = ['red', 'fox', 'foxes', 'the', 'river', 'rivet', 'KX-90', 'KX-91', 'Zoë', '山'];

/** Small graphs with all that the measure reads: kinds, connectors, hierarchies, OWL, twins, words, codes and numbers. */
export function richTriples(nodes: number, most: number): fc.Arbitrary<Triple[]> {
  const numbered = (count: number, name: (n: number) => string) => fc.nat(count - 1).map(name);
  const iri = numbered(nodes, (n) => `x:n${n}`);
  const node = fc.oneof(
    iri,
    iri,
    iri,
    numbered(nodes / 2, (n) => `_:b${n}`),
  );
  const kind = numbered(4, (n) => `x:Kind${n}`);
  const words = fc.array(fc.constantFrom(...WORDS), { maxLength: 4 }).map((some) => `"${some.join(' ')}"`);
  const text = fc.tuple(words, fc.constantFrom('', '', '@en', '@fr')).map((parts) => parts.join(''));
  const syntax = [
    `${OWL}sameAs`,
    `${OWL}onProperty`,
    `${OWL}someValuesFrom`,
    `${OWL}intersectionOf`,
    `${RDF}first`,
    `${RDF}rest`,
  ];
  const triple = (weight: number, subject, properties: string[], object) => ({
    weight,
    arbitrary: fc.tuple(subject, fc.constantFrom(...properties), object),
  });
  return fc.array(
    fc.oneof(
      triple(12, node, ['x:p', 'x:q', 'y:p'], node),
      triple(4, node, [`${RDF}type`], kind),
      triple(
        2,
        fc.oneof(kind, iri),
        [`${RDFS}subClassOf`, `${SKOS}broader`, `${SKOS}narrower`],
        fc.oneof(kind, node),
      ),
      triple(5, node, [`${RDFS}label`, `${RDFS}comment`, 'x:note', 'x:givenName', 'x:familyName'], text),
      triple(
        3,
        node,
        ['x:size'],
        numbered(40, (n) => `"${n * n}"`),
      ),
      triple(
        2,
        node,
        ['x:born', 'x:phone'],
        numbered(9, (n) => `"19${n}1-0${n + 1}-01"`),
      ),
      triple(1, node, syntax, node),
    ),
    { minLength: 1, maxLength: most, size: 'max' },
  ) as fc.Arbitrary<Triple[]>;
}
