import { Image } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { Button } from '../kit/index.ts';
import { useDataset } from '../state/index.ts';
import styles from './Entity.module.css';
import { usePictureConsent } from './picture-consent.ts';

/** Fetching a picture tells its host what the user is looking at, so a file's remote pictures wait for consent. */
export function Portrait({ address, label }: { address: string; label: string }): ReactNode {
  const dataset = useDataset();
  const [isAllowed, allow] = usePictureConsent(dataset);
  const [failed, setFailed] = useState<string>();
  const { host, origin, protocol } = new URL(address);
  const needsConsent = dataset.kind === 'file' && protocol !== 'data:' && origin !== location.origin;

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
