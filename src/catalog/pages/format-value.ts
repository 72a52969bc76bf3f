import type { Route } from './vocabularies.ts';

/** A runtime as "142 min" and a midnight timestamp as its date. Anything else stays as it is. */
export function formatValue(text: string, unit: Route['unit']): string {
  const seconds = secondsIn(text, unit);
  if (seconds === undefined) return text.replace(/^(-?\d{4,}-\d\d-\d\d)T00:00:00Z?$/, '$1');
  return seconds < 60 ? `${Math.round(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

function secondsIn(text: string, unit: Route['unit']): number | undefined {
  const duration = /^PT(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/.exec(text);
  if (duration) return duration.slice(1).reduce((sum, part) => 60 * sum + Number(part ?? 0), 0);
  if (!unit || !/^\+?\d+(\.\d+)?(e\+?\d+)?$/i.test(text)) return undefined;
  return Number(text) * (unit === 'minutes' ? 60 : 1);
}
