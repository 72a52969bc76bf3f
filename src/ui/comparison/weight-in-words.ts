import type { Comparison } from '../../answers/answers.ts';
import type { Settings } from '../../measure/settings.ts';

/** How the table's figures come about, under the settings in force. */
export function weightInWords({ weight, rarity }: Settings, { k }: Comparison): string {
  const base =
    weight === 'flat'
      ? 'Every feature weighs 1.'
      : k === 1
        ? 'A feature weighs 1 if both have it, and ½ if only one has.'
        : `A feature earns ${k} points from an entity 1 step away, one fewer for each further step, and none beyond ${k} steps. Its weight is the mean of its points from A and from B.`;
  const rare = rarity ? ' That is multiplied by its rarity, so what few things have counts for more.' : '';
  return `${base}${rare} A shared feature adds its weight, divided by the weight of all features, to the score.`;
}
