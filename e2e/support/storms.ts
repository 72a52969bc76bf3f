import type { Page } from '@playwright/test';
import { openTurtle, setFragment, settled, similarRows } from './app.ts';

export const STORMS = 'http://example.org/storms/';

/** Made-up storms with links, words and numbers. The three buoys differ in nothing, and the log is like nothing. */
const TURTLE = `
@prefix : <${STORMS}> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
:ada a :Storm ; rdfs:label "Ada" ; rdfs:comment "A slow hurricane with floods" ; :coast :keys ; :month :may ; :wind 190 .
:bo a :Storm ; rdfs:label "Bo" ; rdfs:comment "A late hurricane" ; :coast :keys ; :month :june ; :wind 192 .
:cy a :Storm ; rdfs:label "Cy" ; rdfs:comment "Dry gusts" ; :coast :cape ; :month :may ; :wind 60 .
:di a :Storm ; rdfs:label "Di" ; rdfs:comment "Hail" ; :coast :cape ; :month :july ; :wind 90 .
:ed a :Storm ; rdfs:label "Ed" ; rdfs:comment "Sleet" ; :coast :fjord ; :month :may ; :wind 120 .
:flo a :Storm ; rdfs:label "Flo" ; rdfs:comment "Fog" ; :coast :delta ; :month :april ; :wind 30 .
:keys skos:broader :florida . :florida skos:broader :america .
:b1 a :Buoy ; :colour :red . :b2 a :Buoy ; :colour :red . :b3 a :Buoy ; :colour :red . :b4 a :Buoy ; :colour :red .
:b5 a :Buoy ; :colour "green" .
:log a :Book ; :pages 12 .
`;

export async function openStorms(page: Page, keys: Record<string, string | string[]> = {}): Promise<void> {
  await openTurtle(page, TURTLE, 'storms.ttl');
  await setFragment(page, { entity: `${STORMS}ada`, ...keys });
  await settled(page);
}

export const listedStorms = async (page: Page): Promise<string[]> =>
  (await similarRows(page)).map(({ iri }) => iri.slice(STORMS.length));
