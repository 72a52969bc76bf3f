import { SlidersHorizontal, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../kit/index.ts';
import { useAsk, useView } from '../state/index.ts';
import { differsFromPreset, PRESET_NAMES } from './change.ts';
import styles from './SettingsButton.module.css';

/** Opens the settings, and sums them up so that the user always knows which measure they see. */
export function SettingsButton(props: ComponentProps<'button'>): ReactNode {
  const view = useView();
  const { data: report, stale } = useAsk('settings', {});
  const radius = view.settings.k === 'auto' ? report?.resolved.k : view.settings.k;
  const unsupported = stale ? [] : (report?.unsupported ?? []);
  return (
    <Button
      variant="quiet"
      icon={SlidersHorizontal}
      title={unsupported.join('\n') || report?.radiusReason}
      className={styles.button}
      {...props}
    >
      <span className={styles.name}>Settings</span>
      <span className={styles.summary}>
        {differsFromPreset(view) ? 'Custom' : PRESET_NAMES[view.preset]}
        {radius !== undefined && view.settings.measure === 'walk' && ` · radius ${radius}`}
      </span>
      {unsupported.length > 0 && (
        <TriangleAlert
          size={14}
          role="img"
          aria-label="Some settings do not apply here"
          className={styles.warning}
        />
      )}
    </Button>
  );
}
