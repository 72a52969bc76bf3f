import type { Names } from '../catalog/names.ts';
import type { Measure } from '../similarity/measure.ts';
import type { Move } from '../similarity/paths.ts';

/** A path as the words before the node that it ends on: "director", "based on › author". */
export function pathInWords({ steps }: Measure, names: Names, path: Move[]): string {
  const words = path
    .filter((move) => !steps.rules.passed[move.to])
    .map(({ property, direction }) => {
      const { label } = names.property(property);
      return direction === 'out' ? label : reversed(label);
    });
  return words.slice(-2).join(' › ');
}

/** English for a property read from its object: "director of", "directed". An arrow where no rule is safe. */
export function reversed(label: string): string {
  const [, verb] = /^(?:is |was )?(.*ed) by$/.exec(label) ?? [];
  if (verb) return verb;
  const [, whole] = /^(?:is )?(.+) of$/.exec(label) ?? [];
  if (whole) return `has ${whole}`;
  if (/^(is|was) | (at|by|for|from|in|on|to|with)$|(ed|er than|[^s]s)$|^(broader|narrower)$/.test(label))
    return `← ${label}`;
  return label.endsWith('ing') ? `${label} in` : `${label.replace(/^has /, '')} of`;
}
