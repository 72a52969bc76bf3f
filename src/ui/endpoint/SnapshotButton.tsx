import { Camera } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../kit/index.ts';
import { useDataset } from '../state/index.ts';
import { SnapshotDialog } from './SnapshotDialog.tsx';

export function SnapshotButton(): ReactNode {
  const dataset = useDataset();
  const [isOpen, setOpen] = useState(false);
  if (dataset.kind !== 'endpoint') return null;
  return (
    <>
      <IconButton icon={Camera} label="Save as snapshot" onClick={() => setOpen(true)} />
      {isOpen && <SnapshotDialog dataset={dataset} onClose={() => setOpen(false)} />}
    </>
  );
}
