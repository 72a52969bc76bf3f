import type { ReactNode } from 'react';
import { useView } from '../state/index.ts';
import { change } from './change.ts';
import { Choice, Group, Toggle } from './Fields.tsx';

const MATCHES = [
  {
    value: 'values',
    label: 'Values',
    help: 'Reaching the same node counts, by whichever property: a director here can be an actor there.',
  },
  {
    value: 'pairs',
    label: 'Pairs',
    help: 'The node must be reached by the same property: the same person, as director of both.',
  },
  {
    value: 'both',
    label: 'Both',
    help: 'The same node counts, and counts again if the property is the same too.',
  },
] as const;

const WEIGHTS = [
  {
    value: 'distance',
    label: 'By distance',
    help: 'What is near an entity counts for more than what is far.',
  },
  { value: 'flat', label: 'Flat', help: 'Everything within the radius counts the same, near or far.' },
] as const;

export function ScoreSettings(): ReactNode {
  const { match, weight, rarity } = useView().settings;
  return (
    <Group title="How to score">
      <Choice
        label="What counts as shared"
        value={match}
        options={MATCHES}
        onChange={(value) => change({ match: value })}
      />
      <Choice
        label="Weight"
        value={weight}
        options={WEIGHTS}
        onChange={(value) => change({ weight: value })}
      />
      <Toggle
        label="Rare things count more"
        help="Sharing a director says more than sharing a country."
        checked={rarity}
        onChange={(on) => change({ rarity: on })}
      />
    </Group>
  );
}
