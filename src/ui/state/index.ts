export { fetchAnswer, useAsk, type Asked } from './ask.ts';
export { DatasetContext, useDataset } from './dataset.ts';
export { leadsTo, type IntentProps } from './intent.ts';
export { SettingsContext, useLens } from './lens.ts';
export { useMedia } from './media.ts';
export { currentView, goTo, hrefFor, ignoreProperty, navigate, useView } from './navigation.ts';
export { usePageHooks } from './page-hooks.ts';
export { usePreference } from './preference.ts';
export { queryClient } from './query-client.ts';
export type { Tab } from './scopes.ts';
export { useShownScores, useShowScores, type ShownScores } from './shown-scores.ts';
export { importanceOf, steeringOf, withExample, withIgnored, withImportance } from './steering.ts';
export { useTheme, useThemeChoice, type Theme } from './theme.ts';
export {
  BLANK_VIEW,
  NO_SOURCE,
  exploreView,
  namesSource,
  type SourceKeys,
  type View,
  type ViewPatch,
} from './view.ts';
