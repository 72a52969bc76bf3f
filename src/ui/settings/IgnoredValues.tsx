import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/index.ts';
import { navigate, useView, withIgnored } from '../state/index.ts';
import { Field, Help } from './Fields.tsx';
import { useIgnoredValues } from './ignored-values.ts';
import styles from './PropertyList.module.css';

export function IgnoredValues(): ReactNode {
  const view = useView();
  const ignored = useIgnoredValues();
  return (
    <Field label="Ignored values and words">
      {ignored.length === 0 && <Help>To ignore one, click the grey words before it in a row’s reasons.</Help>}
      <div className={styles.chips}>
        {ignored.map((one) => {
          const name = one.setting === 'ignoreWord' ? `“${one.label}”` : one.label;
          return (
            <span key={`${one.setting} ${one.value}`} className={styles.chip} title={one.value}>
              <span>{name}</span>
              <IconButton
                size="small"
                icon={X}
                label={`Remove ${name}`}
                onClick={() => navigate(withIgnored(view, one, false))}
              />
            </span>
          );
        })}
      </div>
    </Field>
  );
}
