import type { Filter } from '../../facts/filters.ts';
import type { KeyReader } from '../../measure/settings-url.ts';

/** JSON, because IRIs and literals can hold any separator. */
function parseFilter(text: string): Filter | undefined {
  try {
    const parts: unknown = JSON.parse(text);
    if (!Array.isArray(parts) || parts.length < 3 || parts.length % 2 === 0) return undefined;
    const steps: NonNullable<Filter['onward']> = [];
    for (let at = 0; at < parts.length - 1; at += 2) {
      const [direction, property]: unknown[] = parts.slice(at);
      if ((direction !== 'out' && direction !== 'in') || typeof property !== 'string') return undefined;
      steps.push({ property, direction });
    }
    const [first, ...onward] = steps;
    const value: unknown = parts.at(-1);
    return typeof value === 'string' ? { ...first, ...(onward.length > 0 && { onward }), value } : undefined;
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
  for (const { property, direction = 'out', onward = [], value } of filters) {
    const further = onward.flatMap((step) => [step.direction, step.property]);
    if (property === undefined) params.append('class', value);
    else params.append('filter', JSON.stringify([direction, property, ...further, value]));
  }
}
