import { useState, type ReactNode } from 'react';
import type { Iri } from '../../graph/term.ts';
import type { SettingsReport } from '../../answers/answers.ts';
import { Dialog, formatCount, plural } from '../kit/index.ts';
import { Help } from './Fields.tsx';
import styles from './PropertyList.module.css';

const SHOWN = 50;

type Known = SettingsReport['properties'];

/** The properties that hold every word. An IRI that is not among them is offered too: an endpoint lists only those seen. */
function matching(known: Known, text: string): Known {
  const iri = text.trim().replace(/^<(.*)>$/, '$1');
  const words = iri.toLowerCase().split(/\s+/);
  const found = known.filter(({ property }) =>
    words.every((word) => `${property.label} ${property.term}`.toLowerCase().includes(word)),
  );
  if (!/^(https?:\/\/|urn:)\S+$/i.test(iri)) return found;
  const exact = found.find(({ property }) => property.term === iri) ?? {
    property: { term: iri, label: 'Use this IRI', shape: 'entity' },
  };
  return [exact, ...found.filter((other) => other !== exact)];
}

interface Props {
  title: string;
  known: Known;
  onPick: (property: Iri) => void;
  onClose: () => void;
}

export function PropertyPicker({ title, known, onPick, onClose }: Props): ReactNode {
  const [text, setText] = useState('');
  const found = matching(known, text);
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className={styles.filter}
        onSubmit={(event) => {
          event.preventDefault();
          if (found.length > 0 && text.trim()) onPick(found[0].property.term);
        }}
      >
        <input
          data-autofocus
          aria-label="Find a property"
          placeholder="Find a property, or paste its IRI"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </form>
      <ul className={styles.options}>
        {found.slice(0, SHOWN).map(({ property, count }) => (
          <li key={property.term}>
            <button type="button" className={styles.option} onClick={() => onPick(property.term)}>
              <span>{property.label}</span>
              <span>{count !== undefined && plural(count, 'use')}</span>
              <span>{property.term}</span>
            </button>
          </li>
        ))}
      </ul>
      {found.length === 0 && <Help>No property matches.</Help>}
      {found.length > SHOWN && (
        <Help>Type to narrow down the other {formatCount(found.length - SHOWN)}.</Help>
      )}
    </Dialog>
  );
}
