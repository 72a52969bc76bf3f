import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EntityPage } from '../../catalog/types.ts';
import { Button, DeprecatedMark } from '../kit/index.ts';
import { PinButton } from '../matrix/PinButton.tsx';
import { navigate } from '../state/index.ts';
import styles from './Entity.module.css';
import { NodeList } from './NodeList.tsx';

export function Heading({ page: { entity, kinds, pageTypes, hasMembers } }: { page: EntityPage }): ReactNode {
  // A film's kinds already say what it is; a person's jobs often come from links alone.
  const types = pageTypes.filter((type) => type !== 'Film' || kinds.length === 0);
  const otherKinds = kinds.filter(
    ({ label }) => !types.some((type) => type.toLowerCase() === label.toLowerCase()),
  );
  return (
    <header className={styles.heading}>
      <div className={styles.top}>
        <h2 dir="auto" title={entity.term} data-long={entity.label.length > 40}>
          {entity.label}
        </h2>
        <PinButton entity={entity} />
      </div>
      <DeprecatedMark entity={entity} />
      {types.length > 0 && (
        <p className="eyebrow" data-testid="page-type">
          {types.join(' · ')}
        </p>
      )}
      {otherKinds.length > 0 && (
        <NodeList nodes={otherKinds} shown={3} label="Kinds" className={styles.kinds} />
      )}
      {hasMembers && (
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
