/** The parameters of the automatic measure. `npm run bench:quality` shows what a change does. A link weighs 1. */
export const WEIGHTS = {
  /** The share of a link's squared weight that needs the same path. The rest needs only the same node. */
  role: 0.6,
  /** A class beside the kind. */
  class: 0.4,
  /** A link to a node that has no other link and no name, as a page in another database has none. */
  deadEnd: 0.3,
  /** A role that an entity often has, such as director. */
  habit: 1.7,
  /** The factor for each step up a hierarchy. */
  up: 0.7,
  /** The words in the name of a linked concept, together: "ion transport" is like "lipid transport". */
  topic: 3,
  /** With those words and all that lies above it, a concept counts as this many links at most. */
  concept: 6,

  /** A whole literal under its own path, and each of a quantity's three ranges. */
  value: 0.5,
  code: 1,
  /** A whole name, and one word of a name, a person's name, another short text or a description. */
  name: 1.4,
  nameWord: 1,
  personWord: 0.3,
  word: 0.75,
  longWord: 0.45,
  /** A text that more entities have than this weighs as one word. */
  mostCopies: 4,
  /** A trigram of a name, beside its word. Near misses say most in codes such as "KX-TG123". */
  trigram: 0.15,
  codeTrigram: 0.5,

  /** A property with more values than this weighs no more in all. Links to an entity are its work, and count further. */
  mostValues: 8,
  mostIn: 32,
  /** A sole director says more than one actor of five: each of n values weighs n to the minus this, n being at most 8. */
  dilution: 0.125,
  dilutionIn: 0.25,
  /** Each of n names weighs n to the minus this: a thing with many names is still one thing. */
  manyNames: 0.3,
  /** A feature that comes by several ways counts at most twice. */
  mostRepeats: 2,

  /** The powers of rarity. A common link, such as a genre, still says something; a common word hardly does. */
  linkRarity: 0.6,
  textRarity: 1.15,
  /** The factor, in place of rarity, for a feature that nothing else of the kind has. */
  unshared: 0.75,
  /** A word or value that a few fetched entities share is common in their whole kind: its holders grow by this power. */
  spread: 0.85,

  /** What a link hands on to its neighbour's facts at most: if nothing else of the kind shares any of the entity's own. */
  handover: 2.7,
  /** A neighbour with a name is more than its facts, so each of those takes at most one part in this many. */
  namedGist: 3,
  /** A neighbour's literals beside its links. */
  farLiteral: 0.3,
  /** A link that more members have hands on nothing, and a neighbour's property with more values is not handed on. */
  fewHolders: 16,
  mostPassed: 32,
  /** Of a property's values, about this many hand on. */
  mostNeighbours: 128,
  /** A neighbour's fact is dropped if it would be less than this share of a profile's squared length. */
  leastFar: 0.001,

  /** The factor on a feature for each counter-example that has it. */
  countered: 0.25,
};
