import type { Page } from '@playwright/test';
import { openTurtle, setFragment, settled, similarRows } from './app.ts';

export const FRUIT = 'http://example.org/fruit/';

/** Small enough to work out by hand: the apple is most like the pear, then like the cherry and the plum equally. */
const TURTLE = `
@prefix : <${FRUIT}> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:apple a :Fruit ; rdfs:label "Apple"@en, "Pomme"@fr ; :nickname "Malus" ; :colour :red ; :family :pome ; :season :autumn .
:pear a :Fruit ; rdfs:label "Pear"@en, "Poire"@fr ; :nickname "Pyrus" ; :colour :green ; :family :pome ; :season :autumn .
:cherry a :Fruit ; rdfs:label "Cherry"@en ; :colour :red ; :family :drupe ; :season :summer .
:plum a :Fruit ; rdfs:label "Plum"@en ; :colour :red ; :family :drupe ; :season :summer .
:bus a :Vehicle ; rdfs:label "Bus"@en ; :colour :red ; :season :autumn .
:comet rdfs:label "Comète"@en ; :orbit :long .
`;

/** Opens the apple under the settings for which that order holds, whatever the default preset is. */
export async function openFruit(page: Page, keys: Record<string, string | number> = {}): Promise<void> {
  await openTurtle(page, TURTLE, 'fruit.ttl');
  await setFragment(page, { preset: 'recommended', entity: `${FRUIT}apple`, k: 1, ...keys });
  await settled(page);
}

export const listedFruit = async (page: Page): Promise<string[]> =>
  (await similarRows(page)).map(({ iri }) => iri.slice(FRUIT.length));
