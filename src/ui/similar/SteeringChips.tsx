import type { ReactNode } from 'react';
import { localName, type Term } from '../../graph/term.ts';
import { Chip } from '../browse/Chips.tsx';
import { Button } from '../kit/index.ts';
import { useIgnoredValues } from '../settings/ignored-values.ts';
import {
  leadsTo,
  navigate,
  useAsk,
  useView,
  withExample,
  withIgnored,
  withImportance,
  type IntentProps,
  type View,
  type ViewPatch,
} from '../state/index.ts';
import styles from './SimilarPanel.module.css';

/** All that steers the list, each a button that undoes it. The focus then needs a new place, hence `onRemoved`. */
export function SteeringChips({ onRemoved }: { onRemoved: () => void }): ReactNode {
  const view = useView();
  const { more, less, settings } = view;
  const examples = [...more, ...less];
  const names = useAsk('names', examples.length > 0 ? { terms: examples } : null).data;
  const report = useAsk('settings', settings.importance.length > 0 ? {} : null).data;
  const ignored = useIgnoredValues();
  if (examples.length + settings.importance.length + ignored.length === 0) return null;
  const named = [...(names ?? []), ...(report?.properties.map(({ property }) => property) ?? [])];
  const labelOf = (term: Term): string => named.find((ref) => ref.term === term)?.label ?? localName(term);
  const undoing = (move: (from: View) => ViewPatch): IntentProps & { onRemove(): void } => ({
    ...leadsTo((from) => [move(from)]),
    onRemove() {
      navigate(move(view));
      onRemoved();
    },
  });
  return (
    <div role="group" aria-label="Steering" className={styles.chips}>
      {examples.map((term, at) => (
        <Chip
          key={at}
          action="Remove"
          words={at < more.length ? 'more like' : 'less like'}
          value={labelOf(term)}
          {...undoing((from) => withExample(from, term, undefined))}
        />
      ))}
      {settings.importance.map(([property, factor]) => (
        <Chip
          key={property}
          action="Reset"
          words={`×${factor}`}
          value={labelOf(property)}
          {...undoing((from) => withImportance(from, { term: property }, 1))}
        />
      ))}
      {ignored.map((one) => (
        <Chip
          key={`${one.setting} ${one.value}`}
          action="Stop"
          words={one.setting === 'ignoreWord' ? 'ignoring the word' : 'ignoring'}
          value={one.label}
          {...undoing((from) => withIgnored(from, one, false))}
        />
      ))}
      {settings.measure === 'walk' && (
        <p>
          Examples count only under Automatic.{' '}
          <Button size="small" onClick={() => navigate({ preset: 'auto' })}>
            Switch to it
          </Button>
        </p>
      )}
    </div>
  );
}
