import type { Names } from '../catalog/names.ts';
import { inverseWords } from '../catalog/words.ts';
import type { Measure } from '../similarity/measure.ts';
import type { Move } from '../similarity/paths.ts';

/** A path as the words before the node that it ends on: "director", "based on › author". */
export function pathInWords({ steps }: Measure, names: Names, path: Move[]): string {
  const words = path
    .filter((move) => !steps.rules.passed[move.to])
    .map(({ property, direction }) => {
      const { label } = names.property(property);
      return direction === 'out' ? label : inverseWords(label);
    });
  return words.slice(-2).join(' › ');
}
