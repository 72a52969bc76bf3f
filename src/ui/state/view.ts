import type { Filter } from '../../facts/filters.ts';
import {
  applies,
  DEFAULT_LIMIT,
  PRESETS,
  type Preset,
  type SettingName,
  type Settings,
} from '../../measure/settings.ts';
import { NO_ENTITIES, type EntityKeys } from './entity-keys.ts';
import { MAIN_KINDS } from '../../answers/pairs.ts';
import { readFilters, writeFilters } from './filter-keys.ts';
import { KeyReader, writeKey, type Problem } from '../../measure/settings-url.ts';
import { readPreset, readSettings, writePreset, writeSettings } from '../../measure/settings-keys.ts';

export const TABS = ['explore', 'browse', 'radius', 'pairs', 'matrix', 'sparql'] as const;
export type Tab = (typeof TABS)[number];

export interface SourceKeys {
  /** A URL, or `sample:NAME`. */
  data?: string;
  endpoint?: string;
  graph?: string;
  /** The names of local files. */
  file: string[];
  /** The id of a saved dataset. */
  saved?: string;
}

/** Everything that the fragment says. */
export interface View extends SourceKeys, EntityKeys {
  /** As `location.hash` has it, without `#`. */
  fragment: string;
  preset: Preset;
  settings: Settings;
  limit: number;
  filters: Filter[];
  effort: number;
  tab: Tab;
  /** Whether the similar entities are grouped by what they share. */
  group: boolean;
  /** On the Pairs tab: see `PairScope`. */
  across: boolean;
  oneToOne: boolean;
  kind?: string;
  /** The language of labels; when absent, the browser's. */
  lang?: string;
  /** Values that could not be read, and for which the defaults stand in. */
  problems: Problem[];
}

/** A key that is present and undefined returns to its default. `settings` holds only those that change. */
export type ViewPatch = Partial<Omit<View, 'fragment' | 'problems' | 'settings'>> & {
  settings?: Partial<Settings>;
};

export const NO_SOURCE: SourceKeys = {
  data: undefined,
  endpoint: undefined,
  graph: undefined,
  file: [],
  saved: undefined,
};

export const ALL_PAIRS: ViewPatch = { across: undefined, oneToOne: undefined, kind: undefined };

/** Forgets all that belongs to one dataset. Spread another source's keys over it. */
export const BLANK_VIEW: ViewPatch = {
  ...NO_SOURCE,
  ...NO_ENTITIES,
  preset: 'auto',
  settings: { roles: {} },
  limit: undefined,
  filters: [],
  effort: undefined,
  tab: undefined,
  group: undefined,
  ...ALL_PAIRS,
};

/** The Pairs tab as its link opens it. */
export const PAIRS: ViewPatch = { tab: 'pairs', limit: 100, kind: MAIN_KINDS, compare: undefined };

/** The first file's entities, each with its match in the others. */
export const MATCHING: ViewPatch = { ...PAIRS, limit: 1000, across: true, oneToOne: true };

const DEFAULTS: Record<string, unknown> = {
  limit: DEFAULT_LIMIT,
  effort: 1,
  tab: 'explore',
  group: false,
  across: false,
  oneToOne: false,
};

export const namesSource = ({ data, endpoint, file, saved }: SourceKeys): boolean =>
  Boolean(data ?? endpoint ?? saved ?? file.length);

export function parseView(fragment: string): View {
  const keys = new KeyReader(new URLSearchParams(fragment));
  const preset = readPreset(keys);
  return {
    fragment,
    data: keys.text('data'),
    endpoint: keys.text('endpoint'),
    graph: keys.text('graph'),
    file: keys.list('file'),
    saved: keys.text('saved'),
    entity: keys.text('entity'),
    compare: keys.text('compare'),
    like: keys.text('like'),
    preset,
    settings: readSettings(keys, PRESETS[preset]),
    limit: keys.whole('limit', 1) ?? DEFAULT_LIMIT,
    filters: readFilters(keys),
    pins: keys.list('pin'),
    more: keys.list('more'),
    less: keys.list('less'),
    effort: keys.whole('effort', 1, 100) ?? 1,
    tab: keys.choice('tab', TABS) ?? 'explore',
    group: keys.flag('group') ?? false,
    across: keys.flag('across') ?? false,
    oneToOne: keys.flag('oneToOne') ?? false,
    kind: keys.text('kind'),
    lang: keys.parsed('lang', 'a language tag such as en or pt-br', (text) =>
      /^[a-z][\w-]*$/i.test(text) ? text.toLowerCase() : undefined,
    ),
    problems: keys.problems,
  };
}

/** Settings of another measure than the preset's bring their own preset with them. */
function presetAfter(view: View, patch: ViewPatch): Preset {
  if ('preset' in patch) return patch.preset ?? 'auto';
  const { settings = {} } = patch;
  const needsOther = (Object.keys(settings) as SettingName[]).some((name) => !applies(name, view.settings));
  const other = view.settings.measure === 'walk' ? 'profile' : 'walk';
  const measure = settings.measure ?? (needsOther ? other : view.settings.measure);
  return measure === view.settings.measure ? view.preset : measure === 'walk' ? 'recommended' : 'auto';
}

/** The number of pairs is no length for other lists. An entity without a partner is one to explore. */
function leavingPairs(view: View, patch: ViewPatch): ViewPatch {
  const tab = 'tab' in patch ? patch.tab : patch.entity && !('compare' in patch) ? undefined : view.tab;
  return view.tab === 'pairs' && tab !== 'pairs' ? { tab, limit: undefined } : {};
}

/**
 * The fragment with the patch applied; other keys stay as they are. Another entity drops the comparison, filters,
 * examples and effort, and a preset drops every override but the roles, unless the patch gives them too.
 */
export function patchFragment(view: View, patch: ViewPatch): string {
  const params = new URLSearchParams(view.fragment);
  const moved = 'entity' in patch && patch.entity !== view.entity;
  const dropped: ViewPatch = moved
    ? { compare: undefined, filters: [], effort: undefined, more: [], less: [] }
    : {};
  const changes = { ...patch, ...dropped, ...leavingPairs(view, patch), ...patch };
  const { preset: _, settings, filters, pins, ...plain } = changes;
  for (const [key, value] of Object.entries(plain)) {
    const absent = value === undefined || value === DEFAULTS[key];
    writeKey(params, key, absent ? [] : Array.isArray(value) ? value : [String(value === true ? 1 : value)]);
  }
  const name = presetAfter(view, patch);
  const preset = PRESETS[name];
  if ('preset' in patch) writeSettings(params, { ...preset, roles: view.settings.roles }, preset);
  if (settings) writeSettings(params, settings, preset);
  if ('preset' in patch || settings) writePreset(params, name);
  if (filters || 'filters' in patch) writeFilters(params, filters ?? []);
  if ('pins' in patch) writeKey(params, 'pin', pins ?? []);
  return spell(params);
}

export function withoutProblems({ fragment, preset, problems }: View): string {
  const params = new URLSearchParams(fragment);
  for (const { key, value } of problems) params.delete(key, value);
  // A bad radius, too, was what chose the preset.
  if (readPreset(new KeyReader(params)) !== preset) writePreset(params, preset);
  return spell(params);
}

/** `:`, `/` and `,` need no escape in a fragment, and IRIs are easier to read and edit with them as they are. */
function spell(params: URLSearchParams): string {
  return params.toString().replaceAll(/%(3A|2F|2C)/g, decodeURIComponent);
}
