import { ListFilter } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import styles from './Browse.module.css';
import { FilterChips } from './Chips.tsx';
import { Facets } from './Facets.tsx';
import { filterKey } from './filters.ts';
import { LikeChip, LikeFacet } from './LikeFacet.tsx';
import { LikeResults } from './LikeResults.tsx';
import { Overview } from './Overview.tsx';
import { Results } from './Results.tsx';

/** The dataset's overview, or once anything narrows it, the entities that are left. */
export function BrowseScreen(): ReactNode {
  const { filters, like } = useView();
  // Only a narrow screen folds the facets away.
  const [showsFacets, setShowsFacets] = useState(false);
  const main = useRef<HTMLDivElement>(null);
  // The control that was used often goes with the choice, so the focus moves on to what it led to.
  const showResults = (): void => {
    setShowsFacets(false);
    main.current?.focus();
  };
  const isNarrowed = filters.length > 0 || like !== undefined;
  return (
    <div className={styles.screen} data-testid="browse">
      <Button
        icon={ListFilter}
        className={styles.toggle}
        aria-expanded={showsFacets}
        onClick={() => setShowsFacets(!showsFacets)}
      >
        Narrow down
      </Button>
      <section className={styles.side} aria-label="Narrow down" data-open={showsFacets}>
        <LikeFacet onChosen={showResults} />
        <div className={styles.values}>
          <h3 className="eyebrow">Narrow down</h3>
          <Facets like={like} onChosen={showResults} />
        </div>
      </section>
      <div ref={main} tabIndex={-1} className={styles.main}>
        {isNarrowed && (
          <div role="group" aria-label="Filters" className={styles.active}>
            {like !== undefined && <LikeChip entity={like} />}
            <FilterChips onRemoved={showResults} />
            <Button size="small" variant="quiet" onClick={() => navigate({ filters: [], like: undefined })}>
              Clear all
            </Button>
          </div>
        )}
        {!isNarrowed && <Overview />}
        {like !== undefined && <LikeResults entity={like} />}
        {like === undefined && isNarrowed && <Results key={filters.map(filterKey).join()} />}
      </div>
    </div>
  );
}
