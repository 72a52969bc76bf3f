import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EntityPage } from '../../catalog/types.ts';
import { Button } from '../kit/index.ts';
import { PinButton } from '../matrix/PinButton.tsx';
import { navigate } from '../state/index.ts';
import styles from './Entity.module.css';
import { NodeList } from './NodeList.tsx';

export function Heading({ page: { entity, kinds, pageTypes } }: { page: EntityPage }): ReactNode {
  const eyebrow = pageTypes.join(' · ') || (entity.shape === 'class' ? 'Class' : 'Entity');
  return (
    <header className={styles.heading}>
      <div className={styles.top}>
        <p className="eyebrow" data-testid="page-type">
          {eyebrow}
        </p>
        <PinButton entity={entity} />
      </div>
      <h2 dir="auto" title={entity.term} data-long={entity.label.length > 40}>
        {entity.label}
      </h2>
      {kinds.length > 0 && <NodeList nodes={kinds} shown={3} label="Kinds" className={styles.kinds} />}
      {entity.shape === 'class' && (
        <Button
          size="small"
          icon={ListFilter}
          onClick={() => navigate({ tab: 'browse', filters: [{ value: entity.term }], like: undefined })}
        >
          Browse its members
        </Button>
      )}
    </header>
  );
}
