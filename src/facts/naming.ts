import type { Iri } from '../graph/term.ts';
import { isAlternativeLabel, plainName } from './bookkeeping.ts';

// What properties that hold names and descriptions are called, as `plainName` spells them.

const WORD =
  'name|label|title|term|heading|appellation|denomination|designation|nom|titre|libelle|intitule|naam|titel|bezeichnung|benennung|nombre|titulo|nome|titolo|denominazione|namn|navn|nazwa|nazev|nimi';
const MAIN =
  'pref|preferred|authoritative|authorized|full|display|main|primary|formatted|literal|legal|canonical|scientific|common';

/** `hasName`, GND's `preferredNameForThePerson`, vCard's `fn`, CIDOC CRM's `P1_is_identified_by`. */
export const MAIN_NAME = new RegExp(
  `^(p\\d+)?((has|had)?(${MAIN})?(${WORD})(entity)?(forthe.+|ofthe.+)?|isidentifiedby|hasorhad(agent)?(name|title)|fn)$`,
);
/** `productName` may name its subject, but `countryName` may as well name something else. */
export const NAME_ENDING = /(name|title|label)$/;
const VARIANT_NAME =
  /^(has)?(variant|abbreviated|vernacular|former)(name|label|title)|^has(broad|narrow)synonym$/;

export const DESCRIPTION =
  /^(p\d+)?(has)?((short|long|full|brief|text)?(desc|descr|description|definition|summary|abstract)(text)?|bio|biography|blurb|overview|plot|gloss|scopeandcontent|biographicalorhistoricalinformation|beschreibung|beschrijving|omschrijving|descripcion|descrizione|descricao)$|^(p3hasnote|iao0000115)$/;

/** The parts of a person's name, in the order in which they are said. */
const NAME_PARTS = [
  /^(has)?((given|first|fore|personal)names?|vorname|voornaam|prenom)$/,
  /^(has)?(middlenames?|patronym)$/,
  /^surnameprefix$/,
  /^(has)?((family|last|sur|basesur)names?|nachname|achternaam)$/,
];

/** Where a property's value stands in a person's name, or -1 if it is no part of one. */
export function placeInName(property: Iri): number {
  const name = plainName(property);
  return NAME_PARTS.findIndex((part) => part.test(name));
}

/** Whether a property gives a name, whether or not it is the one to lead with. */
export const isAnyName = (property: Iri): boolean =>
  isAlternativeLabel(property) ||
  VARIANT_NAME.test(plainName(property)) ||
  /^(p\d+)?(has(name|title|label)|isidentifiedby)$|^pref(erred)?(name|label)/.test(plainName(property));
