import { CircleHelp } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Button } from '../kit/index.ts';
import styles from './Pairs.module.css';
import type { Decisions } from './use-decisions.ts';
import type { Pair } from './verdicts.ts';

/** Typing must pause so long before a note is stored. */
const PAUSE_MS = 800;

/** Marks one pair as unsure, and takes a note on it. Give it a key for each pair. */
export function NoteField({
  pair,
  decisions: { verdicts, change },
}: {
  pair: Pair;
  decisions: Decisions;
}): ReactNode {
  const [draft, setDraft] = useState<string>();
  const [hasFocus, setHasFocus] = useState(false);
  const stored = verdicts.noteOn(pair);
  const isUnsure = verdicts.of(pair) === 'unsure';
  const isUnsaved = draft !== undefined && draft.trim() !== stored;
  if (draft !== undefined && !isUnsaved && !hasFocus) setDraft(undefined);
  const save = (): void => {
    if (isUnsaved)
      change((now) => (now.noteOn(pair) === draft.trim() ? new Map() : now.noting(pair, draft.trim())));
  };
  const saveLater = useEffectEvent(save);
  useEffect(() => {
    const timer = setTimeout(saveLater, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  // Back, or a link, can take the field away while it has the focus.
  useEffect(() => () => saveLater(), []);
  return (
    <div className={styles.remark}>
      <Button
        size="small"
        icon={CircleHelp}
        aria-pressed={isUnsure}
        onClick={({ detail }) =>
          detail < 2 && change((now) => now.changes([pair], isUnsure ? undefined : 'unsure', 'pair'))
        }
      >
        Unsure
      </Button>
      <input
        type="text"
        aria-label="Note on this pair"
        placeholder="Add a note on this pair"
        value={draft ?? stored}
        onChange={({ target }) => setDraft(target.value)}
        onFocus={() => setHasFocus(true)}
        onBlur={() => (setHasFocus(false), save())}
        onKeyDown={({ key }) => key === 'Enter' && save()}
      />
    </div>
  );
}
