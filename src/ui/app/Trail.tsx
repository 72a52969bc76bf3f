import { Ellipsis } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { EntityRef } from '../../catalog/refs.ts';
import { Menu } from '../kit/index.ts';
import { hrefFor, navigate, useAsk, useMedia, useView } from '../state/index.ts';
import styles from './Trail.module.css';

const REMEMBERED = 25;

/** A return to one of the last `shown` entities leaves the order alone, so that the links do not jump about. */
function visit(trail: EntityRef[], entity: EntityRef, shown: number): EntityRef[] {
  const same = ({ term }: EntityRef): boolean => term === entity.term;
  if (trail.slice(-shown).some(same)) return trail.map((visited) => (same(visited) ? entity : visited));
  return [...trail.filter((visited) => !same(visited)), entity].slice(-REMEMBERED);
}

/** The entities visited in this dataset. The current one also names the browser's tab and history entry. */
export function Trail(): ReactNode {
  const view = useView();
  // Going through a list of pairs is no visit to each.
  const entity = view.tab === 'pairs' ? undefined : view.entity;
  const shown = useMedia('(width < 72rem)') ? 3 : 5;
  const page = useAsk('entity', entity ? { entity } : null);
  const here = page.stale ? undefined : page.data?.entity;
  const [{ trail, last }, setState] = useState<{ trail: EntityRef[]; last?: EntityRef }>({ trail: [] });
  if (here && here !== last) setState({ trail: visit(trail, here, shown), last: here });

  const earlier = trail.slice(0, -shown).reverse();
  return (
    <>
      {here && <title>{`${here.label} · Akin`}</title>}
      {trail.length > 1 && (
        <nav aria-label="Trail" className={styles.trail}>
          {earlier.length > 0 && (
            <Menu
              iconOnly
              size="small"
              icon={Ellipsis}
              label="Visited earlier"
              items={earlier.map(({ label, term }) => ({
                label,
                onSelect: () => navigate({ entity: term, tab: 'explore' }),
              }))}
            />
          )}
          <ol className={styles.steps}>
            {trail.slice(-shown).map(({ term, label }) => (
              <li key={term}>
                <a
                  href={hrefFor({ entity: term, tab: 'explore' })}
                  title={label}
                  dir="auto"
                  aria-current={term === here?.term}
                >
                  {label}
                </a>
              </li>
            ))}
          </ol>
        </nav>
      )}
    </>
  );
}
