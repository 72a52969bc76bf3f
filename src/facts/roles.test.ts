import { describe, expect, it } from 'vitest';
import { EX, read } from '../catalog/testing/reading.ts';
import { DBO, DCT, FOAF, LINKEDMDB, RDFS, SKOS, WDT } from '../graph/namespaces.ts';
import { isIgnoredByDefault, KNOWN_ROLES, RDF_TYPE } from './roles.ts';

describe('detectRoles', () => {
  it('knows the common vocabularies', async () => {
    const { roles } = await read(`
      :a skos:prefLabel "A" ; schema:name "A" ; dbo:abstract "About" ; foaf:depiction :p ; wdt:P18 :p ;
        wdt:P31 :C ; a :C . :C wdt:P279 :D .`);
    expect(roles).toEqual({
      label: [`${SKOS}prefLabel`, 'https://schema.org/name'],
      description: [`${DBO}abstract`],
      image: [`${FOAF}depiction`, `${WDT}P18`],
      type: [RDF_TYPE, `${WDT}P31`],
      subclass: [`${WDT}P279`],
    });
  });

  it('falls back on names', async () => {
    const { roles } = await read(
      ':a :name "A" ; :summary "S" ; :poster :p ; :type :C . :C :subclass_of :D .',
    );
    expect(Object.values(roles).flat()).toEqual(
      ['name', 'summary', 'poster', 'type', 'subclass_of'].map((name) => EX + name),
    );
  });

  it('leaves a namesake of type or subclass ordinary beside the standard property', async () => {
    const { roles } = await read(':a a :C ; dct:type :T . :C rdfs:subClassOf :D ; :subClassOf :E .');
    expect([roles.type, roles.subclass]).toEqual([[RDF_TYPE], [`${RDFS}subClassOf`]]);
  });

  it('is not misled by a record label, an honorific or a type given as text', async () => {
    const { roles } = await read(':album :label :Motown ; :type "LP" . :p foaf:title "Dr" .');
    expect([roles.label, roles.type]).toEqual([[], []]);
  });

  it('takes a corrected role as given', async () => {
    const { roles } = await read(':a rdfs:label "A" ; :code "x" ; a :C .', {
      roles: { label: [`${EX}code`], type: [] },
    });
    expect([roles.label, roles.type]).toEqual([[`${EX}code`], []]);
  });
});

describe('isIgnoredByDefault', () => {
  it.each([
    `${RDFS}label`,
    `${SKOS}altLabel`,
    `${DBO}abstract`,
    `${DBO}thumbnail`,
    `${DBO}wikiPageID`,
    `${DBO}wikiPageRevisionID`,
    `${DCT}modified`,
    'https://schema.org/dateModified',
    `${LINKEDMDB}actor_actorid`,
    `${LINKEDMDB}film_cut_film_cutid`,
    `${LINKEDMDB}filmid`,
    `${EX}recordId`,
    `${EX}imdb_id`,
    `${EX}updated_at`,
  ])('ignores %s', (property) => expect(isIgnoredByDefault(property, KNOWN_ROLES)).toBe(true));

  it.each([
    RDF_TYPE,
    `${DBO}director`,
    `${DCT}subject`,
    `${DCT}created`,
    `${SKOS}broader`,
    `${WDT}P57`,
    `${EX}orchid`,
    `${EX}paid`,
    'https://schema.org/datePublished',
    `${FOAF}familyName`,
  ])('keeps %s', (property) => expect(isIgnoredByDefault(property, KNOWN_ROLES)).toBe(false));

  it('keeps whatever the user made a type', () => {
    expect(isIgnoredByDefault(`${EX}classId`, { ...KNOWN_ROLES, type: [`${EX}classId`] })).toBe(false);
  });
});
