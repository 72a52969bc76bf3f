import { useId, type ReactNode } from 'react';
import styles from './Segmented.module.css';

interface Props<T> {
  /** The group's accessible name; it is not shown. */
  label: string;
  value: T | undefined;
  options: readonly { value: T; label: string }[];
  onChange: (value: T) => void;
}

/** One choice among a few, as radio buttons in a row. */
export function Segmented<T extends string | number>({
  label,
  value,
  options,
  onChange,
}: Props<T>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.group}>
      {options.map((option) => (
        <label key={option.value} className={styles.option}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
