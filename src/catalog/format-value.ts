import { parseLiteral, type Term } from '../graph/term.ts';
import { plainText } from '../facts/values/markup.ts';

/** What a bare number counts. */
export type Unit = 'minutes' | 'seconds';

const TIME_TYPES = /^http:\/\/www\.w3\.org\/2001\/XMLSchema#(duration|dayTimeDuration|dateTime)$/;

/** A literal as people read it. Only a datatype can vouch that its text is a duration or a date. */
export function literalLabel(term: Term): string {
  const { text, datatype } = parseLiteral(term);
  return datatype && TIME_TYPES.test(datatype) ? formatValue(text) : plainText({ text, datatype });
}

/** A runtime as "142 min" and a midnight timestamp as its date. Anything else stays as it is. */
export function formatValue(text: string, unit?: Unit): string {
  const seconds = secondsIn(text, unit);
  if (seconds === undefined) return text.replace(/^(-?\d{4,}-\d\d-\d\d)T00:00:00Z?$/, '$1');
  const [minutes, rest] = [Math.floor(seconds / 60), Number((seconds % 60).toFixed(6))];
  return minutes === 0 ? `${rest} s` : rest === 0 ? `${minutes} min` : `${minutes} min ${rest} s`;
}

function secondsIn(text: string, unit?: Unit): number | undefined {
  const duration = /^PT(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/.exec(text);
  if (duration) return duration.slice(1).reduce((sum, part) => 60 * sum + Number(part ?? 0), 0);
  if (!unit || !/^\+?\d+(\.\d+)?(e\+?\d+)?$/i.test(text)) return undefined;
  return Math.round(Number(text) * (unit === 'minutes' ? 60 : 1));
}
