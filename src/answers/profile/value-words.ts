import type { Names } from '../../catalog/names.ts';
import { fold, spellOut } from '../../facts/tokenizer.ts';
import { DAY, YEAR, yearOf } from '../../facts/values/dates.ts';
import { plainProse, wordsOnly } from '../../facts/values/markup.ts';
import { parseLiteral } from '../../graph/term.ts';
import type { SharedPart } from '../../measure/profile/explain/explanation.ts';
import { endOf, type Origin } from '../../measure/profile/explain/origins.ts';
import { areNear } from './near-values.ts';

/** One entity's own value, as its data writes it. A number whose unit stands apart gets that too. */
export function valueText(names: Names, origin: Pick<Origin, 'entity' | 'route' | 'value' | 'text'>): string {
  const { value, text } = origin;
  const { term, label } = names.node(endOf(origin));
  const written = text ?? (value?.is === 'prose' ? plainProse(parseLiteral(term)) : label).trim();
  return value?.is === 'quantity' && value.unitApart ? `${written} ${value.unitApart}` : written;
}

/** Whether a date is a year or longer. The first or last day of a year, as an end of a time span, stands for that year. */
function standsForYears(names: Names, { value, route }: Origin): boolean {
  if (value?.is !== 'date' || value.unsettled) return false;
  if (route.length < 2 || value.end - value.start !== DAY) return value.end - value.start > YEAR - DAY;
  const isEdge = yearOf(value.start - 1) !== yearOf(value.end);
  return isEdge && names.facts.values.datePropertiesOf(route.at(-2)!.node).length > 1;
}

/** Two values in words that are true of each: one if they read the same, and else A's, a sign, and B's. */
export function bothValues(names: Names, { is, a, b }: SharedPart): { label: string; isNear: boolean } {
  let [first, second] = [valueText(names, a), valueText(names, b)];
  let [isNear, sign] = [true, '≈'];
  const [x, y] = [a.value, b.value];
  if (x?.is === 'date' && y?.is === 'date') {
    const years = [x, y].map(({ start, end }) => [...new Set([yearOf(start), yearOf(end - 1)])].join('–'));
    // Where the years differ, days and months only lengthen the reason.
    if (years[0] !== years[1] || standsForYears(names, a)) first = years[0];
    if (years[0] !== years[1] || standsForYears(names, b)) second = years[1];
    isNear = areNear(names.facts, a.route.at(-1)!.property, x, y);
  } else if (x?.is === 'quantity' && y?.is === 'quantity') {
    isNear = areNear(names.facts, a.route.at(-1)!.property, x, y);
  }
  if (!isNear) sign = '↔';
  else if (is === 'equal' && (x?.is === 'date' || x?.is === 'quantity' || x?.is === 'identifier')) sign = '=';
  return { label: first === second ? first : `${first} ${sign} ${second}`, isNear };
}

const LETTER = /[\p{L}\p{N}\p{M}]/u;
const PIECES = [/[\p{L}\p{N}\p{M}]+/gu, /[\p{L}\p{N}\p{M}'’‐‑+#♯-]+/gu, /[\p{L}\p{N}\p{M}]+[+#♯-]+/gu];

/** Some overlapping words of one text, as that text spells them. */
function spelt(names: Names, origins: Origin[]): string {
  const [{ text, route, word }] = origins;
  const written = text ?? wordsOnly(parseLiteral(names.facts.graph.term(route.at(-1)!.node)));
  let wanted = word!.folded;
  for (const { word: next } of origins.filter((origin) => origin.route.at(-1)?.node === route.at(-1)?.node))
    if (next!.at > word!.at && next!.at < word!.at + wanted.length)
      wanted += next!.folded.slice(word!.at + wanted.length - next!.at);
  // Most words stand in their text as they are, but for their case.
  const lower = written.toLowerCase();
  for (
    let at = lower.indexOf(wanted);
    at >= 0 && lower.length === written.length;
    at = lower.indexOf(wanted, at + 1)
  )
    if (!LETTER.test(lower.charAt(at - 1) + lower.charAt(at + wanted.length)))
      return written.slice(at, at + wanted.length);
  const isIt = (piece: string): boolean =>
    Math.abs(piece.length - wanted.length) < 4 &&
    [piece.toLowerCase(), fold(piece), fold(spellOut(piece))].includes(wanted);
  for (const pattern of PIECES)
    for (const [piece] of written.matchAll(pattern)) if (isIt(piece)) return piece;
  // It is part of a longer word, or of a text without spaces.
  const characters = [...written.normalize()];
  for (let start = 0; start < characters.length; start++) {
    if (fold(characters[start])[0] !== wanted[0]) continue;
    for (let end = start + 1; end <= start + wanted.length; end++)
      if (isIt(characters.slice(start, end).join(''))) return characters.slice(start, end).join('');
  }
  return wanted;
}

/** A shared word as each of the two spells it: one spelling if they differ only in case. */
export function spellings(names: Names, { is, matches }: SharedPart): string[] {
  const own = is === 'word' ? matches.filter(({ a }) => a.type === matches[0].a.type) : matches.slice(0, 1);
  const [first, second] = (['a', 'b'] as const).map((side) =>
    spelt(
      names,
      own.map((match) => match[side]),
    ),
  );
  if (first.toLowerCase() !== second.toLowerCase()) return [first, second];
  return [second === second.toLowerCase() ? second : first];
}
