import { X } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Button, ErrorMessage, IconButton, Note } from '../kit/index.ts';
import { navigate, useAsk, useDataset, useView } from '../state/index.ts';
import { change, differsFromPreset, PRESET_NAMES, reset } from './change.ts';
import { Choice, Count, Group, Toggle } from './Fields.tsx';
import { ImportanceSettings } from './ImportanceSettings.tsx';
import { IgnoreSettings, RoleSettings } from './PropertySettings.tsx';
import { ReachSettings } from './ReachSettings.tsx';
import { ScoreSettings } from './ScoreSettings.tsx';
import styles from './SettingsPanel.module.css';

const PRESET_OPTIONS = [
  {
    value: 'auto',
    label: PRESET_NAMES.auto,
    help: 'Compares links, words and numbers. Suits any graph, without tuning.',
  },
  {
    value: 'recommended',
    label: PRESET_NAMES.recommended,
    help: 'Compares links and equal values, within a radius that you can set.',
  },
  {
    value: 'paper',
    label: PRESET_NAMES.paper,
    help: 'The measure as Hickson, Kargakis and Tzitzikas published it.',
  },
] as const;

/** It stands beside the results, not over them, so that the user sees each change take effect. */
export function SettingsPanel({ onClose }: { onClose: () => void }): ReactNode {
  const view = useView();
  const { preset, settings, limit } = view;
  const { kind } = useDataset();
  const { data: report, stale, error, retry } = useAsk('settings', {});

  const heading = useRef<HTMLHeadingElement>(null);
  const onOpen = useEffectEvent(() => {
    heading.current?.focus();
    // An endpoint reports the properties seen so far, and there may be more by now.
    if (kind === 'endpoint') retry();
  });
  useEffect(() => onOpen(), []);
  const closeOnEscape = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Escape' && !(target instanceof Element && target.closest('dialog'))) onClose();
  };

  return (
    <div className={styles.panel} onKeyDown={closeOnEscape}>
      <div className={styles.head}>
        <h2 ref={heading} tabIndex={-1}>
          Settings
        </h2>
        {differsFromPreset(view) && (
          <Button
            size="small"
            variant="quiet"
            onClick={() => {
              reset(view);
              heading.current?.focus();
            }}
          >
            Reset
          </Button>
        )}
        <IconButton size="small" icon={X} label="Close the settings" onClick={onClose} />
      </div>
      <div className={styles.body}>
        <div className={styles.preset}>
          <Choice
            label="Start from"
            value={preset}
            options={PRESET_OPTIONS}
            onChange={(value) => navigate({ preset: value })}
          />
          {error && <ErrorMessage error={error} onRetry={retry} />}
          {!stale &&
            report?.unsupported.map((sentence) => (
              <Note key={sentence} tone="warning">
                {sentence}
              </Note>
            ))}
        </div>
        {settings.measure === 'profile' ? (
          <ImportanceSettings known={report?.properties ?? []} />
        ) : (
          <>
            <ReachSettings radiusReason={report?.radiusReason} />
            <ScoreSettings />
          </>
        )}
        <Group title="What to list">
          <Count
            label={view.tab === 'pairs' ? 'Pairs in the list' : 'Entities in the list'}
            value={limit}
            onChange={(value) => navigate({ limit: value }, { replace: true })}
          />
          <Toggle
            label="Same kind first"
            help="A film gets films. Other kinds follow only if there are too few."
            checked={settings.candidates === 'kind'}
            onChange={(on) => change({ candidates: on ? 'kind' : 'any' })}
          />
        </Group>
        <IgnoreSettings report={report} />
        <RoleSettings report={report} />
      </div>
    </div>
  );
}
