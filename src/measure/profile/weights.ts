/** Every parameter of the automatic measure. `npm run bench:quality` shows what a change does. A link weighs 1. */
export const WEIGHTS = {
  /** The share of a link's squared weight that needs the same path. The rest needs only the same node. */
  role: 0.55,
  /** The factor for each step up a hierarchy. */
  up: 0.8,
  /** A word in the name of a linked concept: "ion transport" is like "lipid transport". */
  topic: 1.5,
  /** A literal under its own path, and each of a quantity's ranges. */
  value: 0.7,
  range: 0.5,
  code: 1,
  /** A whole name, and one word of a name, a person's name, another short text or a description. */
  name: 1.2,
  nameWord: 0.9,
  personWord: 0.3,
  word: 0.7,
  longWord: 0.45,
  /** A trigram, beside its word. Near misses say most in codes such as "KX-TG123". */
  trigram: 0.25,
  codeTrigram: 0.5,
  /** A property with more values than this weighs no more in all. */
  mostValues: 20,
  /** A feature that comes by several ways counts at most twice. */
  mostRepeats: 2,
  /** The powers of rarity. A common link, such as a genre, still says something; a common word hardly does. */
  linkRarity: 0.75,
  textRarity: 1.15,
  /** The factor for a feature that nothing else of the kind has. */
  unshared: 0.6,
  /** What a link hands on to its neighbour's facts if nothing else of the kind has that link. */
  handover: 2,
  /** A neighbour's literals beside its links. */
  farLiteral: 0.3,
  /** How many of the neighbours' features a profile keeps. */
  mostFar: 48,
};
