import { useId, useState, type ReactNode } from 'react';
import { withScheme } from '../endpoint/with-scheme.ts';
import { Button } from '../kit/index.ts';
import { openUrl } from './open-inputs.ts';
import styles from './UrlField.module.css';

export function UrlField(): ReactNode {
  const id = useId();
  const [text, setText] = useState('');
  return (
    <form
      className={styles.field}
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) openUrl(withScheme(text.trim()));
      }}
    >
      <label htmlFor={id}>URL of an RDF file</label>
      <input
        id={id}
        inputMode="url"
        autoComplete="url"
        autoCapitalize="off"
        spellCheck={false}
        required
        placeholder="https://example.org/data.ttl"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Button type="submit">Load</Button>
    </form>
  );
}
