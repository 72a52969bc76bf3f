import type { NodeRef } from '../catalog/refs.ts';
import type { Ignorable } from './ignorable.ts';

/** How many rows of the table, and how many values in each cell, to spell out. */
export interface TableSize {
  rows: number;
  values: number;
}

export const FIRST_TABLE: TableSize = { rows: 40, values: 8 };

/**
 * How the two entities' values of one property compare, whatever they add to the score. They are `close` if each has
 * an equal or a close one on the other side, and `overlap` if only some have.
 */
export type Verdict = 'same' | 'close' | 'overlap' | 'different' | 'only a' | 'only b';

export interface PropertyValue {
  /** Its label is the value as the data writes it. */
  node: NodeRef;
  /** Set if the other side has this value, or one close to it. */
  fit?: 'same' | 'close';
  /** Its language, if the cell has a text in one that suits the reader better. */
  translation?: string;
  /** The settings leave it out of the score. It still counts in the verdict. */
  ignored?: true;
  ignorable: Ignorable[];
}

export interface Cell {
  /** Those that fit come first. */
  values: PropertyValue[];
  total: number;
  /** It has no value here, but a connector, such as an address, whose facts stand in rows of their own. */
  isInParts?: true;
}

/** Something shared, with the part of the score that it adds through one row. */
export interface Addend {
  /** As in a `Reason`, but empty where the row's path says it all. */
  via: string;
  label: string;
  contribution: number;
  /** How many further things follow from it. The contribution includes theirs. */
  behind: number;
  /** The cells do not show it: it is a word, a neighbour's fact, or a value that the other has by another property. */
  isIndirect: boolean;
  /** The two share only a wide range, or a few letters. */
  isLoose: boolean;
  /** The id of its `FeatureRow`, if the comparison has one for it. */
  feature?: number;
  ignorable?: Ignorable[];
}

export interface PropertyRow {
  /** The path in words, unique in the table: "director", "birth › place". */
  path: string;
  /** The property whose importance bears on it most directly. */
  property?: NodeRef;
  a: Cell;
  b: Cell;
  verdict: Verdict;
  /** How many values both have, and how many further ones each has that are close to one of the other's. */
  same: number;
  close: number;
  /** Between two single dates. */
  yearsApart?: number;
  /** Its path begins with a link to the entity. */
  isIncoming: boolean;
  /** An endpoint sent only some of the values, so the verdict is true only of those. */
  isPartial?: true;
  contribution: number;
  /** In a `MatchEvidence`: what it adds to the log odds that the two are one thing. */
  evidence?: number;
  /** The largest first, as many as there are values in a cell at most. */
  addends: Addend[];
  moreAddends: number;
}

/** Two entities side by side. The contributions of the rows and of the rest sum to the score. */
export interface PropertyTable {
  rows: PropertyRow[];
  rest: { count: number; contribution: number; evidence?: number };
  /** If the two have one name: for each, a few words that are not true of the other. */
  apart?: { a: string; b: string };
}
