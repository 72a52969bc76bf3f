import { useId, useState, type ReactNode } from 'react';
import { Button } from '../kit/index.ts';
import { withScheme } from '../kit/with-scheme.ts';
import { openUrl } from './open-inputs.ts';
import styles from './UrlField.module.css';
import { useLoader } from './use-loader.ts';

export function UrlField(): ReactNode {
  const loader = useLoader();
  const id = useId();
  const [text, setText] = useState('');
  return (
    <form
      className={styles.field}
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) openUrl(loader, withScheme(text.trim()));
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
