import type { Progress } from '../../graph/progress.ts';
import type { LoadReport } from '../../read/report.ts';
import type { Dataset } from '../../worker/dataset.ts';
import type { SourceKeys, ViewPatch } from '../state/view.ts';

// The states of opening a dataset, and the events that lead between them. loader.ts does the work and sends the events.
//
//   any     ── started ───► loading        loading ── finished ──► idle
//   any     ── cancelled ─► idle           loading ── failed ────► stopped
//   idle    ── died ──────► stopped
//
// The loaded dataset stays usable in every phase. Only `finished` replaces it, and only `died` takes it away.

/** A dataset that was closed, with the settings that it had. */
export interface Replaced {
  name: string;
  keys: SourceKeys;
  view: ViewPatch;
}

/** The open dataset, with what its load found. */
export interface LoadedDataset {
  dataset: Dataset;
  /** The fragment keys that lead back to it. */
  keys: SourceKeys;
  /** For files, the fingerprint under which it is saved. */
  id?: string;
  /** The local files that have just brought it, and the dataset that they took the place of. */
  drop?: { files: File[]; replaced?: Replaced };
  prefixes?: Record<string, string>;
  report?: LoadReport;
  /** Why it could not be saved in the browser. */
  unsaved?: string;
  /** The link that asked for it was made from other data of the same name. */
  differsFromLink?: boolean;
}

/** One attempt to open something. Events name their load, so that one which was given up cannot change the state. */
export interface Load {
  name: string;
  /** Whether the fragment asked for it, rather than a drop or a field. */
  linked: boolean;
  /** The local files of data that it reads. */
  files?: File[];
  controller: AbortController;
}

export type Problem =
  | { kind: 'error'; message: string; retry?: () => void }
  /** A link names local files that this browser has not saved. */
  | { kind: 'files'; message: string }
  /** A JSON-LD file needs a remote context; `supply` takes its text and loads again. */
  | { kind: 'context'; message: string; url: string; supply: (text: string) => void };

export type Phase =
  | { name: 'idle' }
  | { name: 'loading'; load: Load; progress?: Progress }
  | { name: 'stopped'; problem: Problem };

export interface LoadState {
  loaded?: LoadedDataset;
  phase: Phase;
  /** What the user had given, and was still loading when the latest load took its place. */
  displaced?: Load[];
}

export type LoadEvent =
  | { type: 'started'; load: Load }
  | { type: 'progressed'; load: Load; progress: Progress }
  /** Without `loaded`, the load added to the open dataset, as precomputed lists do. */
  | { type: 'finished'; load: Load; loaded?: LoadedDataset }
  | { type: 'failed'; load: Load; problem: Problem }
  | { type: 'cancelled' }
  | { type: 'notSaved'; dataset: Dataset; reason: string }
  | { type: 'died'; dataset: Dataset; problem: Problem };

const IDLE: Phase = { name: 'idle' };

export const NOTHING_LOADED: LoadState = { phase: IDLE };

/** Back leads to a link's source again, and the same files given twice are no loss. */
function displacedBy(load: Load, { phase, displaced = [] }: LoadState): Load[] | undefined {
  const all = phase.name === 'loading' ? [...displaced, phase.load] : [];
  const lost = all.filter(({ name, linked }) => !linked && name !== load.name);
  return lost.length > 0 ? lost : undefined;
}

export function transition(state: LoadState, event: LoadEvent): LoadState {
  const { loaded, phase } = state;
  if (event.type === 'started')
    return {
      loaded,
      phase: { name: 'loading', load: event.load },
      displaced: displacedBy(event.load, state),
    };
  if (event.type === 'cancelled') return { ...state, phase: IDLE };
  if ('dataset' in event) {
    if (loaded?.dataset !== event.dataset) return state;
    if (event.type === 'notSaved') return { ...state, loaded: { ...loaded, unsaved: event.reason } };
    // A running load goes on, and will replace the dead dataset.
    return { phase: phase.name === 'loading' ? phase : { name: 'stopped', problem: event.problem } };
  }
  if (phase.name !== 'loading' || phase.load !== event.load) return state;
  switch (event.type) {
    case 'progressed':
      return { ...state, phase: { ...phase, progress: event.progress } };
    case 'finished':
      return { ...state, loaded: event.loaded ?? loaded, phase: IDLE };
    case 'failed':
      return { ...state, phase: { name: 'stopped', problem: event.problem } };
  }
}
