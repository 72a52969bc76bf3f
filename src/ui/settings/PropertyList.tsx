import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { localName, type Iri } from '../../graph/term.ts';
import type { SettingsReport } from '../../answers/answers.ts';
import { Button, IconButton } from '../kit/index.ts';
import { Field } from './Fields.tsx';
import styles from './PropertyList.module.css';
import { PropertyPicker } from './PropertyPicker.tsx';

const SHOWN_AT_FIRST = 12;

interface Props {
  label: string;
  chosen: Iri[];
  known: SettingsReport['properties'];
  onAdd: (property: Iri) => void;
  onRemove: (property: Iri) => void;
  /** Further buttons. */
  children?: ReactNode;
}

/** A set of properties that the user can edit. */
export function PropertyList({ label, chosen, known, onAdd, onRemove, children }: Props): ReactNode {
  const [picking, setPicking] = useState(false);
  const [whole, setWhole] = useState(false);
  const labels = new Map(known.map(({ property }) => [property.term, property.label]));
  const shown = whole ? chosen : chosen.slice(0, SHOWN_AT_FIRST);
  return (
    <Field label={label}>
      <div className={styles.chips}>
        {shown.map((iri) => {
          const name = labels.get(iri) ?? localName(iri);
          return (
            <span key={iri} className={styles.chip} title={iri}>
              <span>{name}</span>
              <IconButton size="small" icon={X} label={`Remove ${name}`} onClick={() => onRemove(iri)} />
            </span>
          );
        })}
        {shown.length < chosen.length && (
          <Button size="small" variant="quiet" onClick={() => setWhole(true)}>
            {chosen.length - shown.length} more
          </Button>
        )}
        <Button size="small" variant="quiet" icon={Plus} onClick={() => setPicking(true)}>
          Add
        </Button>
        {children}
      </div>
      {picking && (
        <PropertyPicker
          title={`${label}: add a property`}
          known={known.filter(({ property }) => !chosen.includes(property.term))}
          onClose={() => setPicking(false)}
          onPick={(property) => {
            setPicking(false);
            onAdd(property);
          }}
        />
      )}
    </Field>
  );
}
