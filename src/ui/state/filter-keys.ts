import type { Filter } from '../../facts/filters.ts';
import type { KeyReader } from '../../measure/settings-url.ts';

/** JSON, because IRIs and literals can hold any separator. */
function parseFilter(text: string): Filter | undefined {
  try {
    const parts: unknown = JSON.parse(text);
    if (!Array.isArray(parts) || parts.length !== 3) return undefined;
    const [direction, property, value]: unknown[] = parts;
    if (direction !== 'out' && direction !== 'in') return undefined;
    return typeof property === 'string' && typeof value === 'string'
      ? { property, direction, value }
      : undefined;
  } catch {
    return undefined;
  }
}

export function readFilters(keys: KeyReader): Filter[] {
  const expected = 'a JSON array of a direction (out or in), a property and a value';
  return [
    ...keys.list('class').map((value) => ({ value })),
    ...keys
      .list('filter')
      .flatMap((text) => parseFilter(text) ?? keys.refuse('filter', text, expected) ?? []),
  ];
}

export function writeFilters(params: URLSearchParams, filters: readonly Filter[]): void {
  params.delete('class');
  params.delete('filter');
  for (const { property, direction = 'out', value } of filters) {
    if (property === undefined) params.append('class', value);
    else params.append('filter', JSON.stringify([direction, property, value]));
  }
}
