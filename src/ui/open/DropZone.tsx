import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../kit/index.ts';
import styles from './DropZone.module.css';
import { useChooseFiles } from './FileChooser.tsx';

/** The invitation to drop a file. The drop itself works anywhere on the page. */
export function DropZone(): ReactNode {
  const chooseFiles = useChooseFiles();
  return (
    <div className={styles.zone}>
      <FileUp size={28} aria-hidden />
      <p className={styles.title}>Drop RDF files here</p>
      <Button variant="primary" onClick={() => chooseFiles()}>
        Choose files
      </Button>
      <p className={styles.hint}>
        Turtle, N&#8209;Triples, N&#8209;Quads, TriG, N3, RDF/XML, JSON&#8209;LD, CSV or TSV; plain, gzip,
        bzip2 or zip. Your files never leave this browser.
      </p>
    </div>
  );
}
