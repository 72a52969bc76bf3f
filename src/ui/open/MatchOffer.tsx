import { Combine, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton, plural } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import { MATCHING } from '../state/view.ts';
import { matchWithReplaced } from './match-files.ts';
import styles from './MatchOffer.module.css';
import { useIsLoading, useLoaded, useLoader } from './use-loader.ts';

/** After a drop that brought a second file, offers to match the two. */
export function MatchOffer(): ReactNode {
  const loader = useLoader();
  const loaded = useLoaded();
  const loading = useIsLoading();
  const { tab, across } = useView();
  const [dismissed, setDismissed] = useState(false);
  if (!dismissed && tab === 'pairs' && across) setDismissed(true);
  if (dismissed || loading || !loaded?.drop || loaded.dataset.kind !== 'file') return null;
  const { files, name } = loaded.dataset;
  const { replaced, files: dropped } = loaded.drop;
  const offer =
    files.length > 1
      ? {
          text: `Do ${files[0]} and ${files.length > 2 ? plural(files.length - 1, 'other file') : files[1]} describe the same things?`,
          accept: () => navigate(MATCHING),
        }
      : replaced && {
          text: `${name} has taken the place of ${replaced.name}. Do they describe the same things?`,
          accept: () => void matchWithReplaced(loader, replaced, dropped),
        };
  return (
    offer && (
      <aside className={styles.offer} aria-label="Matching">
        <p>{offer.text}</p>
        <Button size="small" variant="primary" icon={Combine} onClick={offer.accept}>
          Match them
        </Button>
        <IconButton size="small" icon={X} label="No, thanks" onClick={() => setDismissed(true)} />
      </aside>
    )
  );
}
