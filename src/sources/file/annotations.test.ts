import { expect, test } from 'vitest';
import { PRESETS } from '../../measure/settings.ts';
import { file, read } from '../../read/testing/read.ts';
import { createFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.auto, languages: ['en'] };
const PREFIXES = `@prefix : <x:> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix schema: <https://schema.org/> .\n`;
const open = async (turtle) => createFileSource((await read(file('data.ttl', PREFIXES + turtle))).graph);

const words = (lines = []) =>
  lines.map(({ path, nodes }) => `${path} ${nodes.map(({ label }) => label)}`.trim()).join(', ');
const shown = ({ label, details, annotations = [] }) =>
  (details ? words(details) : label) + annotations.map((lines) => ` (${words(lines)})`).join('');
async function pageOf(source, entity) {
  const { links } = await source.entity({ ...lens, entity }, call);
  return Object.fromEntries(
    links.map(({ property, total, nodes }) => [property.label, [total, ...nodes.map(shown)]]),
  );
}

test.each([
  ['a block', ':ida :plays :oboe {| :grade :eight |} .'],
  ['a reifier with an IRI', ':ida :plays :oboe ~ :r1 . :r1 :grade :eight .'],
  [
    'an rdf:Statement',
    ':ida :plays :oboe . [] a rdf:Statement ; rdf:subject :ida ; rdf:predicate :plays ; rdf:object :oboe ; :grade :eight .',
  ],
])('%s shows with its link, from each of the three nodes', async (_, turtle) => {
  const source = await open(
    `${turtle} :ida rdfs:label "Ida" . :oboe rdfs:label "Oboe" . :eight rdfs:label "Eight" .`,
  );
  expect((await pageOf(source, 'x:ida')).plays).toEqual([1, 'Oboe (grade Eight)']);
  expect((await pageOf(source, 'x:oboe')).plays).toEqual([1, 'Ida (grade Eight)']);
  expect((await pageOf(source, 'x:eight')).grade).toEqual([1, 'Ida, plays Oboe']);
});

test('one on a class, a name or a film’s actor shows too, and changes none of them', async () => {
  const source = await open(`:f a schema:Movie {| :year 1 |} ; rdfs:label "Rain" {| :year 2 |} ;
    schema:actor :ida {| :role "Nurse" |} {| :role "Ghost" |} . :ida rdfs:label "Ida" .`);
  const { kinds, entity, attributes } = await source.entity({ ...lens, entity: 'x:f' }, call);
  expect([kinds.length, entity.label, attributes[0].gathers.length]).toEqual([1, 'Rain', 1]);
  expect(attributes[0].nodes.map(shown)).toEqual(['Ida (role Nurse) (role Ghost)']);
  expect(await pageOf(source, 'x:f')).toMatchObject({
    type: [1, 'Movie (year 1)'],
    label: [1, 'Rain (year 2)'],
  });
});

test('the automatic measure counts both a link and its annotation, and the paper’s scores stay', async () => {
  const links = [
    ['oboe', 'eight'],
    ['oboe', 'two'],
    ['oboe', 'eight'],
    ['harp', 'five'],
    ['tuba', 'one'],
    ['viol', 'six'],
  ];
  const players = (write) =>
    open(
      links
        .map(([what, grade], i) => `:p${i} a :Pupil ; :plays :${what} ${write(`:grade :${grade}`)} .`)
        .join('\n'),
    );
  const [annotated, loose] = [
    await players((fact) => `{| ${fact} |}`),
    await players((fact) => `. [] ${fact}`),
  ];
  const ask = { ...lens, entity: 'x:p0', limit: 2, filters: [], effort: 1 };
  const { rows } = await annotated.similar(ask, call);
  expect(rows.map(({ entity }) => entity.term)).toEqual(['x:p2', 'x:p1']);
  expect(rows[0].score).toBeGreaterThan(rows[1].score);
  expect(rows.map(({ reasons }) => reasons.map(({ node }) => node.term).sort())).toEqual([
    ['x:eight', 'x:oboe'],
    ['x:oboe'],
  ]);
  const scores = async (source) =>
    (await source.similar({ ...ask, settings: PRESETS.recommended }, call)).rows.map(({ score }) => score);
  expect(await scores(annotated)).toEqual(await scores(loose));
});
