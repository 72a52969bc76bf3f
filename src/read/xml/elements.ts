import { checkLimit, type Limits } from '../limits.ts';
import { TAG } from './prolog.ts';

const CLOSERS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

/** Finds where the elements at one level end, in text that arrives bit by bit. */
export class ElementScanner {
  /** How far the text has been scanned. */
  at = 0;
  /** Where the parent's end tag begins, once it has been seen. */
  parentEnd?: number;
  /** What is wrong at `at`. */
  fault?: string;
  private readonly open: string[] = [];
  private readonly limits: Limits;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** The ends of the elements that are complete, from `at` on. */
  scan(text: string): number[] {
    const ends: number[] = [];
    const { open } = this;
    while (this.parentEnd === undefined) {
      const start = text.indexOf('<', this.at);
      this.at = start < 0 ? text.length : start;
      if (start < 0) break;
      TAG.lastIndex = start;
      const tag = TAG.exec(text);
      if (!tag) {
        const [opener, closer] = CLOSERS.find(([mark]) => text.startsWith(mark, start)) ?? [];
        const end = opener ? text.indexOf(closer, start + opener.length) : -1;
        if (end < 0) break;
        this.at = end + closer.length;
        continue;
      }
      const [whole, slash, name] = tag;
      if (slash && open.length === 0) this.parentEnd = start;
      else if (slash && open.at(-1) !== name) {
        this.fault = `</${name}> comes where </${open.at(-1)}> is expected`;
        break;
      } else if (slash) open.pop();
      else if (!whole.endsWith('/>')) checkLimit(this.limits, 'depth', open.push(name));
      this.at = start + whole.length;
      if (open.length === 0 && this.parentEnd === undefined) ends.push(this.at);
    }
    return ends;
  }
}
