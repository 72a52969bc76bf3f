import type { Roles } from '../facts/roles.ts';
import type { Iri } from '../graph/term.ts';

export const STEPS = ['out', 'in', 'classes', 'instances', 'superclasses', 'subclasses'] as const;
export type Step = (typeof STEPS)[number];

export const MAX_RADIUS = 5;
export const DEFAULT_LIMIT = 10;

export interface Settings {
  /** The radius; `auto` takes the smallest that tells the graph's entities apart. */
  k: number | 'auto';
  steps: Step[];
  match: 'values' | 'pairs' | 'both';
  weight: 'distance' | 'flat';
  rarity: boolean;
  /** Whether labels, descriptions, images and bookkeeping are ignored. */
  ignoreDefaults: boolean;
  /** Further properties to ignore. */
  ignore: Iri[];
  /** Properties that count although `ignoreDefaults` covers them. */
  keep: Iri[];
  sameAs: 'join' | 'link';
  /** Whether blank nodes without a label are passed through, or are nodes like any other. */
  blanks: 'pass' | 'keep';
  /** No `in` step leaves a node with more incoming links than this, the root aside. 0 sets no limit. */
  hubLimit: number;
  /** Whether entities of the same kind come first. */
  candidates: 'kind' | 'any';
  /** The user's corrections of the detected roles. */
  roles: Partial<Roles>;
}

/** Settings with everything that depends on the graph filled in. */
export interface ResolvedSettings extends Omit<Settings, 'k' | 'ignoreDefaults' | 'keep' | 'roles'> {
  k: number;
  roles: Roles;
}

export type Preset = 'recommended' | 'paper';

const PAPER: Settings = {
  k: 2,
  steps: ['out', 'classes', 'superclasses'],
  match: 'values',
  weight: 'distance',
  rarity: false,
  ignoreDefaults: false,
  ignore: [],
  keep: [],
  sameAs: 'link',
  blanks: 'keep',
  hubLimit: 0,
  candidates: 'any',
  roles: {},
};

export const PRESETS: Record<Preset, Settings> = {
  paper: PAPER,
  recommended: {
    ...PAPER,
    k: 'auto',
    steps: ['out', 'in', 'classes', 'superclasses'],
    rarity: true,
    ignoreDefaults: true,
    sameAs: 'join',
    blanks: 'pass',
    hubLimit: 100,
    candidates: 'kind',
  },
};
