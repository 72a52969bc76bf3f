/** The parameters of the automatic measure. `npm run bench:quality` shows what a change does. A link weighs 1. */
export const WEIGHTS = {
  /** The share of a link's squared weight that needs the same path. The rest needs only the same node. */
  byPath: 0.6,
  /** The same for a link to an entity of the same kind. */
  peerByPath: 0.5,
  /** A class beside the kind. */
  class: 0.3,
  /** A link to a node that has no other link and no name, as a page in another database has none. */
  deadEnd: 0.4,
  /** A count of incoming links that it reaches, for an entity that states no facts of its own. */
  linkCount: 1.4,
  /** Incoming links by a path that has a share of the busiest path's links weigh that share to this power. */
  sideRole: 0.25,
  /** The factor for each step up a hierarchy. */
  up: 0.7,
  /** The words in the name of a linked concept, together: "ion transport" is like "lipid transport". */
  topic: 3,
  /** With those words and all that lies above it, a concept counts as this many links at most. */
  concept: 6,
  /** The entity itself, which a direct link matches, falls from 1 towards this: halfway at `enoughFacts` in squared weight. */
  leastSelf: 0.55,
  enoughFacts: 4,

  /** A whole short text; an exact number or date; each of the three ranges of one; an identifier. */
  shortValue: 0.75,
  number: 0.4,
  range: 0.45,
  identifier: 0.7,
  /** One word of a short text, and of prose. A text with more words than these weighs no more in all. */
  shortWord: 0.6,
  proseWord: 0.45,
  mostShortWords: 8,
  mostProseWords: 40,
  /** A text that more entities have than this weighs as one word. */
  mostCopies: 4,

  /** A whole name; its words in any order; a surname with an initial, where that is written and where it is derived. */
  name: 1.3,
  nameVariant: 0.6,
  initial: 0.8,
  fullForInitial: 0.15,
  /** One word of a name, and of a person's name; the factor on a function word in one. */
  nameWord: 1,
  personWord: 0.5,
  stopWord: 0.3,
  mostNameWords: 12,
  /** A trigram of a name, beside its word. Near misses say most in codes such as "KX-TG123". */
  trigram: 0.15,
  codeTrigram: 0.5,
  /** Each of n names weighs n to the minus this: a thing with many names is still one thing. */
  manyNames: 0.3,
  /** Beside facts, all of these are multiplied by a factor whose square is this share of the facts', within these bounds. */
  nameShare: 0.1,
  leastName: 0.4,
  mostName: 0.65,
  /** Among those facts, a text in prose stands for so many. */
  factsInProse: 3,

  /** A property with more values than this weighs no more in all. Links to an entity are its work, and count further. */
  mostValues: 6,
  mostIn: 32,
  /** A sole director says more than one actor of five: each of n values weighs n to the minus this, up to `mostValues`. */
  dilution: 0.125,
  dilutionIn: 0.2,
  /** A feature that comes by several routes counts at most twice. */
  mostRepeats: 2,

  /** The powers of inverse document frequency. A common link or value, such as a genre, still says something; a common word hardly does. */
  factRarity: 0.7,
  textRarity: 1.15,
  /** The factor, in its place, for a feature that nothing else of the kind has. */
  unshared: 0.6,
  /** A word or value that a few fetched entities share is common in their whole kind: its frequency grows by this power. */
  spread: 0.85,

  /** The squared weight that a link hands on to its neighbour's features: to an attribute's at most, and to any other's. */
  attribute: 4,
  neighbour: 16,
  /** That is divided by the square of how many have the link by that path. One that more than this many have hands on nothing. */
  fewHolders: 8,
  /** Those other neighbours' squared weights together: beside no shared facts, and at most beside `enoughShared` or more. */
  neighboursAlone: 20,
  neighboursBesideFacts: 2,
  enoughShared: 0.1,
  /** Beside so many facts that they would weigh less than this, they are not read. */
  leastNeighbours: 0.15,
  /** No feature of theirs weighs more than a link of the entity's own. */
  mostSecondHop: 1,
  /** A neighbour with a name is more than its facts, so each of those takes at most one part in this many. */
  namedNeighbour: 3,
  /** A neighbour's literals beside its links. */
  neighbourLiteral: 0.22,
  /** A neighbour's property with more values is not handed on. */
  mostPassed: 32,
  /** A neighbour with more properties hands on nothing. */
  mostProperties: 200,
  /** Of a property's values, about this many hand on. */
  mostNeighbours: 128,
  /** A neighbour's feature is dropped if it would be less than this share of a profile's squared length. */
  leastSecondHop: 0.001,

  /** The factor on a feature for each counter-example that has it. */
  countered: 0.25,
};
