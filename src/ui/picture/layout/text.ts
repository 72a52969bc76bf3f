import { mostThatFit } from './most-that-fit.ts';

export interface Font {
  size: number;
  weight: 400 | 600;
}

export const FONTS = {
  root: { size: 14, weight: 600 },
  feature: { size: 12, weight: 400 },
  heading: { size: 12, weight: 600 },
  fold: { size: 11, weight: 600 },
  small: { size: 11, weight: 400 },
} as const satisfies Record<string, Font>;

/** The width of one line in pixels. */
export type Ruler = (text: string, font: Font) => number;

export interface Label {
  /** The text before it was wrapped or cut. */
  whole: string;
  lines: string[];
  font: Font;
  width: number;
  height: number;
}

export const lineHeight = ({ size }: Font): number => size + Math.min(2, size / 5);

/** Even a label that is shown whole ends here, so that a literal of a megabyte costs little more than a name. */
const MAX_LENGTH = 1000;
/** The longest start of a text at which a line may end: before a space, within `film/film_cut`, or in a script without spaces. */
const TO_SEAM = /^.+(?= |(?<=[/_\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}-]).)/u;
const segmenter = new Intl.Segmenter();

/** One line of visible text. Control characters would break the SVG, and direction marks the ellipsis. */
export function tidy(text: string): string {
  const line = text
    .slice(0, MAX_LENGTH)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}\s]+/gu, ' ')
    .trim();
  return (line || '“”') + (text.length > MAX_LENGTH ? '…' : '');
}

/** The longest start of `text` that passes `fits`, never cut inside a letter. */
function longestStart(text: string, fits: (start: string) => boolean): string {
  const letters = segmenter.segment(text);
  const startAt = (length: number): string => text.slice(0, letters.containing(length)?.index);
  return startAt(mostThatFit(0, text.length, (length) => fits(startAt(length))));
}

/** Wraps `text` to `width`, and ends it with an ellipsis if `maxLines` cannot hold it. */
export function fitLabel(text: string, font: Font, width: number, maxLines: number, ruler: Ruler): Label {
  const fits = (line: string): boolean => ruler(line, font) <= width;
  const lines: string[] = [];
  const whole = tidy(text);
  let rest = whole;
  while (lines.length < maxLines - 1 && !fits(rest)) {
    const start = longestStart(rest, fits);
    const line = TO_SEAM.exec(rest.slice(0, start.length + 1))?.[0] ?? start;
    if (!line) break;
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  lines.push(fits(rest) ? rest : `${longestStart(rest, (start) => fits(`${start}…`)).trimEnd()}…`);
  return {
    whole,
    lines,
    font,
    width: Math.max(...lines.map((line) => ruler(line, font))),
    height: lines.length * lineHeight(font),
  };
}

export type Typesetter = (text: string, font: Font, width: number, maxLines?: number) => Label;

/** A layout tries many arrangements of the same labels, so this fits each once. With `whole`, none is cut. */
export function typesetter(ruler: Ruler, whole = false): Typesetter {
  const labels = new Map<string, Label>();
  return (text, font, width, maxLines = 1) => {
    const key = `${font.size} ${font.weight} ${width} ${maxLines} ${text.slice(0, MAX_LENGTH + 1)}`;
    if (!labels.has(key)) labels.set(key, fitLabel(text, font, width, whole ? Infinity : maxLines, ruler));
    return labels.get(key)!;
  };
}
