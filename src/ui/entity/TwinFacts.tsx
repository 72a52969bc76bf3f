import { useState, type ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import type { EntityPage } from '../../catalog/types.ts';
import { LongText } from './LongText.tsx';
import { Portrait } from './Portrait.tsx';
import { Button, canOpen, formatCount, plural } from '../kit/index.ts';
import { BLANK_VIEW, hrefFor } from '../state/index.ts';
import styles from './Enrichment.module.css';

export interface SecondSource {
  name: string;
  url: string;
  graph?: string;
}

const FIRST_FACTS = 12;

/** The picture, abstract and facts of a twin, each with its source. Links open on that source. */
export function TwinFacts({ twin, source }: { twin: EntityPage; source: SecondSource }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const facts = twin.links.filter(({ direction, minor }) => direction === 'out' && !minor);
  const from = <span className={styles.source}>{source.name}</span>;
  const show = (node: NodeRef): ReactNode =>
    canOpen(node) ? (
      <a
        title={node.term}
        href={hrefFor({ ...BLANK_VIEW, endpoint: source.url, graph: source.graph, entity: node.term })}
      >
        {node.label}
      </a>
    ) : (
      <LongText text={node.label} />
    );
  return (
    <div className={styles.twin} data-testid="twin">
      <p dir="auto">
        On {source.name}: {show(twin.entity)}
      </p>
      {twin.image && (
        <div>
          <Portrait address={twin.image} label={twin.entity.label} />
          {from}
        </div>
      )}
      {twin.description && (
        <p dir="auto">
          <LongText text={twin.description} /> {from}
        </p>
      )}
      <dl>
        {facts.slice(0, showsAll ? undefined : FIRST_FACTS).map(({ property, nodes, total }) => (
          <div key={property.term}>
            <dt title={property.term}>
              {property.label} {from}
            </dt>
            {nodes.map((node) => (
              <dd key={node.term} dir="auto">
                {show(node)}
              </dd>
            ))}
            {total > nodes.length && (
              <dd className={styles.hint}>and {formatCount(total - nodes.length)} more</dd>
            )}
          </div>
        ))}
      </dl>
      {!showsAll && facts.length > FIRST_FACTS && (
        <Button size="small" onClick={() => setShowsAll(true)}>
          {plural(facts.length - FIRST_FACTS, 'more property', 'more properties')}
        </Button>
      )}
    </div>
  );
}
