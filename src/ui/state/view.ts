import type { Filter } from '../../facts/filters.ts';
import {
  applies,
  DEFAULT_LIMIT,
  PRESETS,
  type Preset,
  type SettingName,
  type Settings,
} from '../../measure/settings.ts';
import type { EntityKeys } from './entity-keys.ts';
import type { AlignmentCorrection } from '../../answers/matches.ts';
import { readCorrections, spellCorrection } from './alignment-keys.ts';
import { MAIN_KINDS } from '../../answers/pairs.ts';
import { readFilters, writeFilters } from './filter-keys.ts';
import { KeyReader, writeKey, type Problem } from '../../measure/settings-url.ts';
import {
  dropOutdated,
  enterTab,
  isWaiting,
  leaveDataset,
  leaveEntity,
  leaveTab,
  tabFor,
  TABS,
  type Tab,
} from './scopes.ts';
import {
  OF_THE_DATA,
  readPreset,
  readSettings,
  writePreset,
  writeSettings,
} from '../../measure/settings-keys.ts';

export const COLUMNS = ['auto', '1', '2', '3'] as const;
export type Column = (typeof COLUMNS)[number];

export const VERDICT_FILTERS = ['undecided', 'accepted', 'rejected', 'unsure'] as const;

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
  /** Of Browse's results, from 1. */
  page: number;
  /** On the Radius tab, the list whose comparison is open. */
  column?: Column;
  /** On the Pairs tab: see `PairScope`. */
  across: boolean;
  oneToOne: boolean;
  kind?: string;
  /** Ranks the pairs by the chance that the two are one thing; when absent, by likeness. */
  by?: 'same';
  /** Of those, lists only the ones to ask the user about. */
  doubtful: boolean;
  corrections: AlignmentCorrection[];
  /** Lists only the pairs with this verdict. */
  verdict?: (typeof VERDICT_FILTERS)[number];
  /** The score that a pair must reach; when absent, it is guessed. */
  cut?: number;
  /** The language of labels; when absent, the browser's. */
  lang?: string;
  /** Values that could not be read, and for which the defaults stand in. */
  problems: Problem[];
}

/** A key that is present and undefined returns to its default. `settings` holds only those that change. */
export type ViewPatch = Partial<Omit<View, 'fragment' | 'problems' | 'settings'>> & {
  settings?: Partial<Settings>;
  /** First forgets all that belongs to the dataset. */
  blank?: true;
};

export const NO_SOURCE: SourceKeys = {
  data: undefined,
  endpoint: undefined,
  graph: undefined,
  file: [],
  saved: undefined,
};

/** Forgets all that belongs to one dataset. Spread another source's keys over it. */
export const BLANK_VIEW: ViewPatch = { ...NO_SOURCE, blank: true };

/** The Pairs tab as its link first opens it. */
const PAIRS: ViewPatch = {
  tab: 'pairs',
  by: 'same',
  doubtful: false,
  verdict: undefined,
  limit: 100,
  kind: MAIN_KINDS,
  compare: undefined,
};

/** The first file's entities, each with its match in the others. */
export const MATCHING: ViewPatch = { ...PAIRS, limit: 1000, across: true, oneToOne: true };

/** Where a tab's link leads: to the tab as it was left. */
export const openTab = (view: View, tab: Tab): ViewPatch =>
  tab === 'pairs' && view.tab !== tab && !isWaiting(new URLSearchParams(view.fragment), tab)
    ? { ...PAIRS, kind: view.kind ?? PAIRS.kind }
    : { tab, column: undefined };

const MOST_PAGES = 1_000_000;

const DEFAULTS: Record<string, unknown> = {
  limit: DEFAULT_LIMIT,
  effort: 1,
  page: 1,
  tab: 'explore',
  group: false,
  across: false,
  oneToOne: false,
  doubtful: false,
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
    by: keys.parsed('by', 'same, or absent', (text) => (text === 'same' ? text : undefined)),
    doubtful: keys.flag('doubtful') ?? false,
    corrections: readCorrections(keys),
    verdict: keys.choice('verdict', VERDICT_FILTERS),
    cut: keys.parsed('cut', 'a number from 0 to 1', (text) =>
      /^[\d.]+$/.test(text) && Number(text) <= 1 ? Number(text) : undefined,
    ),
    page: keys.whole('page', 1, MOST_PAGES) ?? 1,
    column: keys.choice('column', COLUMNS),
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

/** On the Pairs tab, an entity without a partner is one to explore. */
function tabAfter(view: View, patch: ViewPatch): Tab {
  if ('tab' in patch) return patch.tab ?? 'explore';
  return view.tab === 'pairs' && patch.entity && !('compare' in patch) ? 'explore' : view.tab;
}

/** The keys as the next tab finds them. */
function keysOnTab(view: View, patch: ViewPatch, tab: Tab): URLSearchParams {
  const params = new URLSearchParams(view.fragment);
  const from = tabFor(view.tab, view.entity);
  // Written even where it is the default, as the sign that the tab has been open.
  if (from === 'pairs') params.set('limit', String(view.limit));
  leaveTab(params, from);
  const to = tabFor(tab, 'entity' in patch ? patch.entity : new KeyReader(params).text('entity'));
  if (to === from) return new URLSearchParams(view.fragment);
  enterTab(params, to);
  return params;
}

/** The fragment with the patch applied. Of the other keys it keeps those whose scope lasts: see scopes.ts. */
export function patchFragment(view: View, { blank, ...patch }: ViewPatch): string {
  if (blank) {
    const params = new URLSearchParams(view.fragment);
    leaveDataset(params);
    return patchFragment(parseView(spell(params)), patch);
  }
  const tab = tabAfter(view, patch);
  const params = keysOnTab(view, patch, tab);
  const before = new URLSearchParams(params);
  const given = Object.keys(patch);
  // A link to a pair shows the score of those two alone, so it leaves the examples behind even if A stays.
  if ('entity' in patch && ('compare' in patch || patch.entity !== new KeyReader(params).text('entity')))
    leaveEntity(params, given);

  const {
    preset: _,
    settings,
    filters,
    pins,
    corrections,
    ...plain
  } = tab === view.tab ? patch : { ...patch, tab };
  for (const [key, value] of Object.entries(plain)) {
    const absent = value === undefined || value === DEFAULTS[key];
    writeKey(params, key, absent ? [] : Array.isArray(value) ? value : [String(value === true ? 1 : value)]);
  }
  const name = presetAfter(view, patch);
  const preset = PRESETS[name];
  const overridden = Object.entries(preset).filter(([key]) => !OF_THE_DATA.includes(key as SettingName));
  if ('preset' in patch) writeSettings(params, Object.fromEntries(overridden), preset);
  if (settings) writeSettings(params, settings, preset);
  if ('preset' in patch || settings) writePreset(params, name);
  if ('filters' in patch) writeFilters(params, filters ?? []);
  if ('pins' in patch) writeKey(params, 'pin', pins ?? []);
  if ('corrections' in patch) writeKey(params, 'align', corrections?.map(spellCorrection) ?? []);
  dropOutdated(params, before, given);
  return spell(params);
}

/** The view that waits on the Explore tab. On the Pairs tab, `entity` and `limit` are those of the pairs. */
export const exploreView = (view: View): View => parseView(patchFragment(view, { tab: 'explore' }));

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
