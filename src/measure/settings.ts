import type { Roles } from '../facts/roles.ts';
import * as forms from './settings-forms.ts';

export const STEPS = ['out', 'in', 'classes', 'instances', 'superclasses', 'subclasses'] as const;
export type Step = (typeof STEPS)[number];

export const MAX_RADIUS = 5;
export const MAX_IMPORTANCE = 4;
export const DEFAULT_LIMIT = 10;

export interface Declaration<T> {
  form: forms.Form<T>;
  /** Its value under the paper's preset, and under the others where that differs. */
  paper: T;
  otherwise?: T;
  /** Set where it matters only once the graph is prepared, so that a change need not prepare it again. */
  late?: 'score' | 'list';
  /** Set where only the paper's measure has it. A link that gives it, and no preset, means `recommended`. */
  walkOnly?: true;
  /** Set where only the automatic measure has it. */
  profileOnly?: true;
}

const setting = <T>(form: forms.Form<T>, rest: Omit<Declaration<NoInfer<T>>, 'form'>): Declaration<T> => ({
  form,
  ...rest,
});

const walkOnly = true;

/**
 * Every setting, once. Its name is its URL key. Its type, validation, place in cache keys, stored lists and exports
 * all follow from here. Stored lists hold them in this order, so a new one goes last.
 */
export const SETTINGS = {
  /** The radius; `auto` takes the smallest that tells the graph's entities apart. */
  k: setting(forms.autoOrUpTo(MAX_RADIUS), { paper: 2, otherwise: 'auto', late: 'score', walkOnly }),
  steps: setting(forms.subsetOf(STEPS), {
    paper: ['out', 'classes', 'superclasses'],
    otherwise: ['out', 'in', 'classes', 'superclasses'],
    walkOnly,
  }),
  match: setting(forms.choice('values', 'pairs', 'both'), { paper: 'values', walkOnly }),
  weight: setting(forms.choice('distance', 'flat'), { paper: 'distance', late: 'score', walkOnly }),
  rarity: setting(forms.flag, { paper: false, otherwise: true, late: 'score', walkOnly }),
  /** Whether labels, descriptions, images and bookkeeping are ignored. */
  ignoreDefaults: setting(forms.flag, { paper: false, otherwise: true }),
  /** Further properties to ignore. */
  ignore: setting(forms.repeated, { paper: [] }),
  /** Properties that count although `ignoreDefaults` covers them. */
  keep: setting(forms.repeated, { paper: [] }),
  sameAs: setting(forms.choice('join', 'link'), { paper: 'link', otherwise: 'join' }),
  /** Whether blank nodes without a label are passed through, or are nodes like any other. */
  blanks: setting(forms.choice('pass', 'keep'), { paper: 'keep', otherwise: 'pass', walkOnly }),
  /** No `in` step leaves a node with more incoming links than this, the root aside. 0 sets no limit. */
  hubLimit: setting(forms.count, { paper: 0, otherwise: 100, walkOnly }),
  /** Whether entities of the same kind come first. */
  candidates: setting(forms.choice('kind', 'any'), { paper: 'any', otherwise: 'kind', late: 'list' }),
  /** The user's corrections of the detected roles. */
  roles: setting(forms.roles, { paper: {} }),
  /** The paper's measure, which walks the links, or the automatic one. The preset chooses it: see `readPreset`. */
  measure: setting(forms.choice('walk', 'profile'), { paper: 'walk' }),
  /** Factors on the weights of properties. One that is not listed has 1. */
  importance: setting(forms.factorsUpTo(MAX_IMPORTANCE), { paper: [], late: 'score', profileOnly: true }),
  /** Linked entities and literals that count for nothing, under any property. */
  ignoreValue: setting(forms.repeated, { paper: [], profileOnly: true }),
  /** Words that count for nothing, in any text. */
  ignoreWord: setting(forms.repeated, { paper: [], profileOnly: true }),
};

export type SettingName = keyof typeof SETTINGS;
export type Settings = { [Name in SettingName]: (typeof SETTINGS)[Name]['paper'] };

/** The declarations in order, for code that treats all alike. */
export const DECLARATIONS = Object.entries(SETTINGS) as [SettingName, Declaration<unknown>][];

/** Settings whose radius is chosen. */
export type SizedSettings = Settings & { k: number };

/** Settings with everything that depends on the graph filled in. */
export interface ResolvedSettings extends Omit<SizedSettings, 'ignoreDefaults' | 'keep' | 'roles'> {
  roles: Roles;
}

const presetOf = (valueOf: (declaration: Declaration<unknown>) => unknown): Settings =>
  Object.fromEntries(DECLARATIONS.map(([name, declaration]) => [name, valueOf(declaration)])) as Settings;

export const PRESET_KEYS = ['auto', 'recommended', 'paper'] as const;
export type Preset = (typeof PRESET_KEYS)[number];

const RECOMMENDED = presetOf(({ paper, otherwise }) => otherwise ?? paper);

export const PRESETS: Record<Preset, Settings> = {
  auto: { ...RECOMMENDED, measure: 'profile' },
  recommended: RECOMMENDED,
  paper: presetOf(({ paper }) => paper),
};

/** The radius of a profile: an entity's own facts, and those of its neighbours. */
export const PROFILE_RADIUS = 2;

/** Whether a setting has any effect under these settings' measure. */
export const applies = (name: SettingName, { measure }: Pick<Settings, 'measure'>): boolean =>
  !(SETTINGS[name] as Declaration<unknown>)[measure === 'walk' ? 'profileOnly' : 'walkOnly'];
