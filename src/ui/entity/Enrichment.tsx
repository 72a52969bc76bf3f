import { useQuery } from '@tanstack/react-query';
import { Globe } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { EntityPage } from '../../catalog/types.ts';
import { isIri } from '../../graph/term.ts';
import { openEndpoint } from '../../worker/endpoint/open-endpoint.ts';
import { READY_ENDPOINTS } from '../../worker/endpoint/ready-endpoints.ts';
import { Button, ErrorMessage, Loading, Note } from '../kit/index.ts';
import { useDataset, useLens, usePreference } from '../state/index.ts';
import styles from './Enrichment.module.css';
import { TwinFacts, type SecondSource } from './TwinFacts.tsx';
import { withScheme } from '../kit/with-scheme.ts';

/** On request, adds what a second endpoint knows about the entity's twin. */
export function Enrichment({ page }: { page: EntityPage }): ReactNode {
  const dataset = useDataset();
  const [lastUrl, keepUrl] = usePreference('second-endpoint', '');
  const [url, setUrl] = useState(lastUrl);
  const [chosen, choose] = useState<SecondSource>();
  if (!isIri(page.entity.term)) return null;
  const names = [page.entity.term, ...page.twins];
  const ready = READY_ENDPOINTS.filter(({ url: own }) => dataset.kind === 'file' || own !== dataset.url);
  const knows = ({ namespace }: (typeof ready)[number]): boolean =>
    names.some((name) => name.startsWith(namespace));
  return (
    <details className={styles.enrichment} data-testid="enrichment">
      <summary className="eyebrow">More from a second source</summary>
      <p className={styles.hint}>
        Looks up this entity and its <code>owl:sameAs</code> twins on an endpoint, which sees their IRIs.
        Scores do not change.
      </p>
      <div className={styles.choices}>
        {ready.map((source) => (
          <Button
            key={source.url}
            size="small"
            icon={Globe}
            variant={knows(source) ? 'outline' : 'quiet'}
            onClick={() => choose(source)}
          >
            {source.name}
          </Button>
        ))}
      </div>
      <form
        className={styles.choices}
        onSubmit={(event) => {
          event.preventDefault();
          const address = withScheme(url.trim());
          keepUrl(address);
          choose({ url: address, name: URL.canParse(address) ? new URL(address).host : address });
        }}
      >
        <input
          aria-label="Second endpoint"
          placeholder="Another endpoint"
          inputMode="url"
          autoCapitalize="off"
          spellCheck={false}
          required
          value={url}
          onChange={(event) => setUrl(event.target.value)}
        />
        <Button type="submit">Look up</Button>
      </form>
      {chosen && <Twin page={page} source={chosen} />}
    </details>
  );
}

function Twin({ page, source }: { page: EntityPage; source: SecondSource }): ReactNode {
  const lens = useLens();
  // The user's corrections of roles are about the first source.
  const ask = {
    ...lens,
    settings: { ...lens.settings, roles: {} },
    entity: page.entity.term,
    twins: page.twins,
  };
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['twin', source.url, ask.entity, ask.twins, ask.languages],
    async queryFn({ signal }) {
      const second = await openEndpoint({ url: source.url, graph: source.graph }, signal);
      try {
        return await second.source.twin(ask, { signal });
      } finally {
        second.close();
      }
    },
  });
  if (isFetching) return <Loading label={`Asking ${source.name}`} />;
  if (error) return <ErrorMessage error={error} onRetry={() => void refetch()} />;
  return data ? (
    <TwinFacts twin={data} source={source} />
  ) : (
    <Note>{source.name} knows neither this entity nor a twin of it.</Note>
  );
}
