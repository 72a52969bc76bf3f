import { Image } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Dataset } from '../../worker/dataset.ts';
import { Button } from '../kit/index.ts';
import { useDataset } from '../state/index.ts';
import styles from './Entity.module.css';

/** Consent holds for one dataset while it is open: the next file may be a confidential one. */
const allowed = new WeakSet<Dataset>();

/** Fetching a picture tells its host what the user is looking at, so a file's remote pictures wait for consent. */
export function Portrait({ address, label }: { address: string; label: string }): ReactNode {
  const dataset = useDataset();
  const [isAllowed, setAllowed] = useState(allowed.has(dataset));
  const [failed, setFailed] = useState<string>();
  const { host, origin, protocol } = new URL(address);
  const needsConsent = dataset.kind === 'file' && protocol !== 'data:' && origin !== location.origin;
  const allow = (value: boolean): void => {
    allowed[value ? 'add' : 'delete'](dataset);
    setAllowed(value);
  };

  if (needsConsent && !isAllowed) {
    return (
      <div className={styles.consent}>
        <p>Its picture is on {host}, which would see that you load it.</p>
        <Button size="small" icon={Image} onClick={() => allow(true)}>
          Allow pictures
        </Button>
      </div>
    );
  }
  return (
    <figure className={styles.portrait}>
      {failed === address ? (
        <p>The picture{host && ` on ${host}`} did not load.</p>
      ) : (
        <img src={address} alt={label} referrerPolicy="no-referrer" onError={() => setFailed(address)} />
      )}
      {needsConsent && (
        <button type="button" className={styles.more} onClick={() => allow(false)}>
          Stop loading pictures
        </button>
      )}
    </figure>
  );
}
