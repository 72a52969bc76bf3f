import type { Step } from '../measure/settings.ts';

export interface SentQuery {
  /** What it was for, in the user's words. */
  purpose: string;
  text: string;
  rows: number;
  bytes: number;
  milliseconds: number;
  /** Why it gave no answer. */
  fault?: string;
}

/** One set of candidates that the search drew on. */
export interface Round {
  name: string;
  /** How many the endpoint ranked best, and how many of those were new and got a score. */
  offered: number;
  scored: number;
  /** How many of them were in the list after this round. */
  entered: number;
}

/** How a list from an endpoint came about. */
export interface ReversalReport {
  engine: string;
  /** How many candidates were scored. */
  candidates: number;
  requests: number;
  bytes: number;
  /** More effort could still change the list. */
  canSearchFurther: boolean;
  /** Why the list is exact, or what stands in the way, in a sentence each. */
  notes: string[];
  rounds: Round[];
  queries: SentQuery[];
}

/** The size of one of the paper's sets X: the entities that share a first-step feature in these directions. */
export interface CandidateSet {
  steps: Step[];
  /** In any of the directions, or in each of them. */
  join: 'union' | 'intersection';
  size: number;
  /** Counting stopped at `size`. */
  capped: boolean;
}
