export type Action = 'skipped' | 'repaired' | 'guessed';

/** One thing that was not read exactly as it was written. */
export interface Note {
  action: Action;
  file: string;
  line?: number;
  text?: string;
  cause: string;
}

export interface FileSummary {
  name: string;
  format: string;
  encoding: string;
}

export interface LoadReport {
  files: FileSummary[];
  counts: Record<Action, number>;
  /** The first few of each action. */
  notes: Note[];
}

/** A note, before the file's name is added. */
export type Finding = Omit<Note, 'file'>;
export type Notify = (finding: Finding) => void;

export const NOTES_PER_ACTION = 50;
const TEXT_LENGTH = 300;

export const emptyReport = (): LoadReport => ({
  files: [],
  counts: { skipped: 0, repaired: 0, guessed: 0 },
  notes: [],
});

export const shorten = (text: string, length: number = TEXT_LENGTH): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export function addNote(report: LoadReport, note: Note): void {
  if (report.counts[note.action]++ >= NOTES_PER_ACTION) return;
  report.notes.push({ ...note, text: note.text && shorten(note.text.trim()), cause: shorten(note.cause) });
}

/** Oxigraph's objections come with and without a full stop. */
export const sentence = (cause: string): string => (cause.endsWith('.') ? cause : `${cause}.`);
