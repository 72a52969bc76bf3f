import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EntityPage } from '../../catalog/types.ts';
import styles from './Entity.module.css';

export function WebPages({ page: { webPages } }: { page: EntityPage }): ReactNode {
  if (webPages.length === 0) return null;
  return (
    <ul className={styles.web} aria-label="Web pages">
      {webPages.map((address) => (
        <li key={address}>
          <a href={address} title={address} target="_blank" rel="noopener noreferrer">
            {new URL(address).host.replace(/^www\./, '')}
            <ExternalLink size={12} aria-hidden />
          </a>
        </li>
      ))}
    </ul>
  );
}
