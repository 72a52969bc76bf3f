import type { ReactNode } from 'react';
import { MAX_RADIUS, PRESETS, STEPS, type Step } from '../../measure/settings.ts';
import { plural } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import { change } from './change.ts';
import { Choice, Count, Field, Group, Help, Toggle } from './Fields.tsx';

const RADII = [
  { value: 'auto' as const, label: 'Auto' },
  ...Array.from({ length: MAX_RADIUS }, (_, index) => ({
    value: index + 1,
    label: String(index + 1),
    help: `Entities are compared by all that lies within ${plural(index + 1, 'step')} of them.`,
  })),
];

const STEP_WORDS: Record<Step, { label: string; help: string }> = {
  out: { label: 'Outgoing links', help: 'From a film to its director.' },
  in: { label: 'Incoming links', help: 'From a director to their films.' },
  classes: { label: 'Classes', help: 'From a thing to what it is.' },
  instances: { label: 'Instances', help: 'From a class to its members.' },
  superclasses: { label: 'Superclasses', help: 'From a class to broader ones.' },
  subclasses: { label: 'Subclasses', help: 'From a class to narrower ones.' },
};

/** What belongs to a neighbourhood. */
export function ReachSettings({ radiusReason }: { radiusReason: string | undefined }): ReactNode {
  const { k, steps, hubLimit, blanks } = useView().settings;
  return (
    <Group title="How far to look">
      <Choice label="Radius" value={k} options={RADII} onChange={(value) => change({ k: value })}>
        {k === 'auto' && <Help>{radiusReason ?? 'The smallest radius that tells the entities apart.'}</Help>}
      </Choice>
      <Field label="Links to follow">
        {STEPS.map((step) => (
          <Toggle
            key={step}
            {...STEP_WORDS[step]}
            checked={steps.includes(step)}
            onChange={(on) =>
              change({ steps: on ? [...steps, step] : steps.filter((other) => other !== step) })
            }
          />
        ))}
      </Field>
      <Toggle
        label="Stop at hubs"
        help="Do not go on from a country or a genre to everything else that links to it."
        checked={hubLimit > 0}
        onChange={(on) => change({ hubLimit: on ? PRESETS.recommended.hubLimit : 0 })}
      />
      {hubLimit > 0 && (
        <Count
          label="A hub has more incoming links than"
          value={hubLimit}
          onChange={(value) => navigate({ settings: { hubLimit: value } }, { replace: true })}
        />
      )}
      <Toggle
        label="Pass through blank nodes"
        help="A node without a name costs no step, and is not itself something to share."
        checked={blanks === 'pass'}
        onChange={(on) => change({ blanks: on ? 'pass' : 'keep' })}
      />
    </Group>
  );
}
