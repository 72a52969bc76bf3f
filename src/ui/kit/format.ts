const whole = new Intl.NumberFormat('en');

/** 1,234,567 */
export const formatCount = (count: number): string => whole.format(count);

/** "1 triple", "1,200 triples" */
export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** Three decimals. Only a true 0 or 1 is shown as such. */
export function formatScore(score: number): string {
  if (score > 0 && score < 0.0005) return '<0.001';
  return (score < 1 - 1e-9 ? Math.min(score, 0.999) : score).toFixed(3);
}

/** In whole percent. It never claims certainty, either way. */
export function formatChance(chance: number): string {
  return chance >= 0.995 ? '>99%' : chance < 0.005 ? '<1%' : `${Math.round(100 * chance)}%`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const value = bytes / 1000 ** power;
  return `${value.toFixed(power > 0 && value < 10 ? 1 : 0)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (milliseconds < 1000) return `${Math.round(milliseconds)} ms`;
  if (seconds < 90) return `${seconds} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
