import { useState, type CSSProperties, type ReactNode } from 'react';
import type { SettingsReport } from '../../answers/answers.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import { localName, type Iri } from '../../graph/term.ts';
import { MAX_IMPORTANCE } from '../../measure/settings.ts';
import { Button } from '../kit/index.ts';
import {
  currentView,
  importanceOf,
  leadsTo,
  navigate,
  useShownScores,
  useView,
  withImportance,
  type ShownScores,
  type View,
  type ViewPatch,
} from '../state/index.ts';
import { change } from './change.ts';
import { Group, Help } from './Fields.tsx';
import styles from './ImportanceSettings.module.css';
import { PropertyPicker } from './PropertyPicker.tsx';

const MOST_SHOWN = 8;
const STEP = 0.5;
const FACTORS = Array.from({ length: MAX_IMPORTANCE / STEP + 1 }, (_, steps) => steps * STEP);

/** Each stop of a property's slider, the nearest first. */
function slides(view: View, property: NodeRef): ViewPatch[] {
  const distance = (factor: number): number => Math.abs(factor - importanceOf(view, property));
  return FACTORS.toSorted((x, y) => distance(x) - distance(y)).map((factor) =>
    withImportance(view, property, factor),
  );
}

/** Each property's share of all the list's scores together, the largest first. */
function sharesOf(list: ShownScores | undefined): Map<Iri, number> {
  const parts = list?.rows?.flatMap(({ shares }) => shares ?? []) ?? [];
  const total = parts.reduce((sum, { contribution }) => sum + contribution, 0);
  const shares = new Map<Iri, number>();
  for (const { property, contribution } of parts.filter((part) => !part.property.derived))
    shares.set(property.term, (shares.get(property.term) ?? 0) + contribution / total);
  return new Map([...shares].sort(([, x], [, y]) => y - x));
}

const percent = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${Math.round(100 * share)}%`;

export function ImportanceSettings({ known }: { known: SettingsReport['properties'] }): ReactNode {
  const view = useView();
  const { settings } = view;
  const list = useShownScores();
  const shares = sharesOf(list);
  const [picking, setPicking] = useState(false);

  const refs = new Map(known.map(({ property }) => [property.term, property]));
  const refOf = (iri: Iri): NodeRef => refs.get(iri) ?? { term: iri, label: localName(iri), shape: 'entity' };
  // Properties of one name share a slider, under the first of them.
  const firstOf = (iri: Iri): Iri => refOf(iri).sameName?.[0] ?? iri;

  // The lines keep their order while the list stays, or a slider would move away from under the pointer.
  const [kept, setKept] = useState<{ key?: string; shown: Iri[] }>({ shown: [] });
  const before = kept.key === list?.key ? kept.shown : [];
  const shown = [
    ...new Set(
      [...before, ...[...shares.keys()].slice(0, MOST_SHOWN), ...settings.importance.map(([iri]) => iri)].map(
        firstOf,
      ),
    ),
  ];
  const keep = (properties: Iri[]): void => setKept({ key: list?.key, shown: properties });
  if (kept.key !== list?.key || shown.length > before.length) keep(shown);

  return (
    <Group title="Importance">
      <Help>
        How much each property counts, from 0 to {MAX_IMPORTANCE}.
        {list && ` Beside it is its share of the scores ${list.where}.`}
      </Help>
      {shown.map((iri) => {
        const property = refOf(iri);
        const isAmbiguous = shown.some((other) => other !== iri && refOf(other).label === property.label);
        const name = isAmbiguous ? `${property.label} (${localName(iri)})` : property.label;
        const [factor, share] = [importanceOf(view, property), shares.get(iri) ?? 0];
        return (
          <div key={iri} className={styles.line} style={{ '--share': share } as CSSProperties}>
            <span className={styles.name} title={[name, ...(property.sameName ?? [iri])].join('\n')}>
              <bdi>{name}</bdi> {list?.rows && <span>{percent(share)}</span>}
            </span>
            <input
              type="range"
              aria-label={`Importance of ${name}`}
              min={0}
              max={MAX_IMPORTANCE}
              step={STEP}
              value={factor}
              onChange={({ target }) =>
                navigate(withImportance(currentView(), property, target.valueAsNumber), { replace: true })
              }
              {...leadsTo((from) => slides(from, property))}
            />
            <span data-changed={factor !== 1}>×{factor}</span>
          </div>
        );
      })}
      <div>
        <Button size="small" variant="quiet" onClick={() => setPicking(true)}>
          Another property
        </Button>
        <Button
          size="small"
          variant="quiet"
          disabled={settings.importance.length === 0}
          onClick={() => change({ importance: [] })}
          {...leadsTo(() => [{ settings: { importance: [] } }])}
        >
          All back to 1
        </Button>
      </div>
      {picking && (
        <PropertyPicker
          title="Importance: choose a property"
          known={known.filter(
            ({ property }) => firstOf(property.term) === property.term && !shown.includes(property.term),
          )}
          onClose={() => setPicking(false)}
          onPick={(property) => {
            setPicking(false);
            keep([...shown, property]);
          }}
        />
      )}
    </Group>
  );
}
