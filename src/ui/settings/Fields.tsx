import { useId, useState, type ReactNode } from 'react';
import { Segmented } from '../kit/index.ts';
import styles from './Fields.module.css';

export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.group}>
      <h3 className="eyebrow">{title}</h3>
      {children}
    </div>
  );
}

export const Help = ({ children, id }: { children: ReactNode; id?: string }): ReactNode => (
  <p id={id} className={styles.help}>
    {children}
  </p>
);

export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className={styles.field}>
      <legend>{label}</legend>
      {children}
    </fieldset>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T | undefined;
  options: readonly { value: T; label: string; help?: string }[];
  onChange: (value: T) => void;
  children?: ReactNode;
}

/** One of a few options, with a sentence on what the chosen one does. */
export function Choice<T extends string | number>({ children, ...choice }: ChoiceProps<T>): ReactNode {
  const help = choice.options.find((option) => option.value === choice.value)?.help;
  return (
    <div className={styles.field}>
      <span className={styles.label} aria-hidden>
        {choice.label}
      </span>
      <Segmented {...choice} />
      {help && <Help>{help}</Help>}
      {children}
    </div>
  );
}

interface ToggleProps {
  label: string;
  help: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Toggle({ label, help, checked, onChange }: ToggleProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.toggle}>
      <label>
        <input
          type="checkbox"
          checked={checked}
          aria-describedby={id}
          onChange={(event) => onChange(event.target.checked)}
        />
        {label}
      </label>
      <Help id={id}>{help}</Help>
    </div>
  );
}

interface CountProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

/** A whole number of 1 or more. What is being typed stays in the box until it is one. */
export function Count({ label, value, onChange }: CountProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  return (
    <div>
      <label className={styles.count}>
        {label}
        <input
          type="number"
          min={1}
          required
          value={draft ?? value}
          aria-invalid={draft !== undefined}
          onBlur={() => setDraft(undefined)}
          onChange={({ target }) => {
            const valid = Number.isSafeInteger(target.valueAsNumber) && target.valueAsNumber >= 1;
            setDraft(valid ? undefined : target.value);
            if (valid) onChange(target.valueAsNumber);
          }}
        />
      </label>
      {draft !== undefined && <Help>Give a whole number of 1 or more.</Help>}
    </div>
  );
}
