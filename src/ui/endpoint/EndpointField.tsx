import { useId, useState, type ReactNode } from 'react';
import { READY_ENDPOINTS } from '../../worker/endpoint/ready-endpoints.ts';
import { Button } from '../kit/index.ts';
import { withScheme } from '../kit/with-scheme.ts';
import { BLANK_VIEW, navigate } from '../state/index.ts';
import styles from './EndpointField.module.css';

const connect = (endpoint: string, graph?: string, entity?: string): void =>
  navigate({ ...BLANK_VIEW, endpoint, graph, entity });

export function EndpointField(): ReactNode {
  const id = useId();
  const [url, setUrl] = useState('');
  const [graph, setGraph] = useState('');
  const plain = { inputMode: 'url', autoCapitalize: 'off', spellCheck: false } as const;
  return (
    <form
      className={styles.field}
      onSubmit={(event) => {
        event.preventDefault();
        if (url.trim()) connect(withScheme(url.trim()), graph.trim() || undefined);
      }}
    >
      <label htmlFor={id}>SPARQL endpoint</label>
      <input
        {...plain}
        id={id}
        required
        placeholder="https://example.org/sparql"
        value={url}
        onChange={(event) => setUrl(event.target.value)}
      />
      <Button type="submit">Connect</Button>
      {url && (
        <input
          {...plain}
          className={styles.wide}
          aria-label="Default graph (optional)"
          placeholder="Default graph (optional)"
          value={graph}
          onChange={(event) => setGraph(event.target.value)}
        />
      )}
      <p className={styles.ready}>
        Or go live on
        {READY_ENDPOINTS.map((ready) => (
          <Button
            key={ready.url}
            size="small"
            title={ready.url}
            onClick={() => connect(ready.url, ready.graph, ready.entity)}
          >
            {ready.name}
          </Button>
        ))}
      </p>
    </form>
  );
}
