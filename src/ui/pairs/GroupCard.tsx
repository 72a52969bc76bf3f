import { CheckCheck, CircleMinus } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import type { EntityRef } from '../../catalog/refs.ts';
import { rowIdOf } from '../../graph/table-iris.ts';
import type { Term } from '../../graph/term.ts';
import { Button, formatCount, IconButton } from '../kit/index.ts';
import { navigate } from '../state/index.ts';
import styles from './GroupCard.module.css';
import type { Decisions } from './use-decisions.ts';
import { groupAcceptance, type Matches } from './use-matches.ts';
import type { Pair } from './verdicts.ts';

interface Props {
  matches: Matches;
  members: EntityRef[];
  /** The two that are being compared. */
  pair: Pair;
  decisions: Decisions;
}

/** The members often have one name, so the end of each IRI tells them apart. */
const idOf = (term: Term): string => rowIdOf(term) || term.replace(/^.*[#/](?=.)/, '');

/** The records that are likely one thing. The user accepts them together, takes one out, and says which survives. */
export function GroupCard({ matches, members, pair, decisions }: Props): ReactNode {
  const { verdicts, change } = decisions;
  const terms = members.map(({ term }) => term);
  const [survivor, isAccepted] = [verdicts.survivorAmong(terms), verdicts.areOne(terms)];
  const id = useId();
  const card = useRef<HTMLElement>(null);
  const compare = (a: Term, b: Term): void => navigate({ entity: a, compare: b }, { replace: true });
  const takeOut = (term: Term): void => {
    // Its button goes, and the group must stay on show.
    card.current?.focus();
    const [first, second = term] = terms.filter((other) => other !== term);
    if (term === pair.a) compare(first, second);
    change((now) => now.takingOut(term, terms));
  };
  return (
    <section ref={card} className={styles.card} aria-labelledby={id} tabIndex={-1}>
      <header>
        <h3 id={id}>Group of {formatCount(members.length)}</h3>
        <p>The marked one survives.</p>
        <Button
          size="small"
          icon={CheckCheck}
          aria-disabled={isAccepted}
          onClick={() => isAccepted || change(groupAcceptance(matches, members))}
        >
          {isAccepted ? 'Accepted' : 'Accept the group'}
        </Button>
      </header>
      <ul>
        {members.map(({ term, label }) => (
          <li key={term} data-side={term === pair.a ? 'a' : term === pair.b ? 'b' : undefined}>
            <input
              type="radio"
              name={id}
              aria-label={`Keep ${label}, ${term}`}
              checked={term === survivor}
              onChange={() => change((now) => now.keeping(term, terms))}
            />
            <button
              type="button"
              className={styles.name}
              title={`Compare ${term}`}
              onClick={() => term === pair.a || compare(pair.a, term)}
            >
              <bdi>{label}</bdi> {idOf(term) !== label && <span>{idOf(term)}</span>}
            </button>
            <IconButton
              size="small"
              icon={CircleMinus}
              label={`Take out ${label}, ${term}`}
              onClick={({ detail }) => detail < 2 && takeOut(term)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
