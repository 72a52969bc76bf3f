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
  /** The report before `withFindings`, with which further files go on. */
  ofFiles?: LoadReport;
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

/** A finding as a sentence, for a file that is refused because of it. */
export const located = ({ line, text, cause }: Finding): string =>
  `${line ? `On line ${line}, ` : ''}${text ? `“${shorten(text.trim(), 80)}”: ` : ''}${shorten(cause)}`;

export function addNote(report: LoadReport, note: Note): void {
  if (report.counts[note.action]++ >= NOTES_PER_ACTION) return;
  report.notes.push({ ...note, text: note.text && shorten(note.text.trim()), cause: shorten(note.cause) });
}

/** The report with findings about the whole dataset, which another file may change. */
export function withFindings(report: LoadReport, dataset: string, findings: Finding[]): LoadReport {
  if (findings.length === 0) return report;
  const whole = { ...structuredClone(report), ofFiles: report };
  for (const finding of findings) addNote(whole, { ...finding, file: dataset });
  return whole;
}

/** Oxigraph's objections come with and without a full stop. */
export const sentence = (cause: string): string => (cause.endsWith('.') ? cause : `${cause}.`);
