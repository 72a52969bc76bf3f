import type { Limits } from '../limits.ts';
import type { Finding } from '../report.ts';
import { countOf } from '../utf8.ts';
import type { Frame } from './frame.ts';
import { write, type Flaw, type XmlElement } from './markup.ts';
import { tidy } from './tidy.ts';
import { readToken, type Source } from './tokens.ts';
import { readElement } from './tree.ts';

/** A stretch of the file: a top-level element, or what stands between two. */
export interface Piece {
  /** For Oxigraph. Empty if the piece only brings findings. */
  text: string;
  frame: Frame;
  line: number;
  findings?: Finding[];
  /** If `text` was rewritten: its elements, and how to turn their offsets into findings. */
  tidied?: { elements: XmlElement[]; flaws: Flaws };
}

const EXCERPT = 200;

/** Collects flaws by offset, and gives them their lines and text. */
export class Flaws {
  private readonly found: Parameters<Flaw>[] = [];
  private readonly text: string;
  private readonly start: number;
  private readonly line: number;

  /** `line` is that of the offset `start`. */
  constructor(text: string, start: number, line: number) {
    this.text = text;
    this.start = start;
    this.line = line;
  }

  readonly add: Flaw = (...flaw) => void this.found.push(flaw);

  /** Those added since the last call, in the order of the file. A repair is told once for a line. */
  take(): Finding[] {
    const findings: Finding[] = [];
    const told = new Set<string>();
    let { start, line } = this;
    for (const [at, action, cause] of this.found.splice(0).sort(([a], [b]) => a - b)) {
      line += countOf('\n', this.text.slice(start, at));
      start = at;
      if (action !== 'skipped' && told.has(line + cause)) continue;
      told.add(line + cause);
      const before = this.text.slice(Math.max(0, at - EXCERPT / 4), at).replace(/[^]*\n/, '');
      const after = this.text.slice(at, at + EXCERPT).split('\n', 1)[0];
      findings.push({ action, line, text: (after.startsWith('<') ? '' : before) + after, cause });
    }
    return findings;
  }
}

export const pieceOf = (elements: XmlElement[], frame: Frame, line: number, flaws: Flaws): Piece => ({
  text: elements.map(write).join(''),
  frame,
  line,
  findings: flaws.take(),
  tidied: { elements, flaws },
});

/** Parses and tidies a plain piece after all, because Oxigraph has rejected it or one of its neighbours. */
export function tidied(piece: Piece, limits: Limits): Piece {
  const { text, frame, line } = piece;
  if (piece.tidied || !text) return piece;
  const flaws = new Flaws(text, 0, line);
  const source: Source = { text, final: true, entities: frame.entities, flaw: flaws.add };
  const token = readToken(source, 0);
  const element = token?.kind === 'start' && readElement(source, token, limits)?.element;
  if (!element) flaws.add(0, 'skipped', 'This is not a valid element.');
  return pieceOf(element ? tidy(element, frame.scope, flaws.add) : [], frame, line, flaws);
}
