import { useEffect, type ReactNode } from 'react';
import { useView } from '../state/index.ts';
import { DropTarget } from './DropTarget.tsx';
import { FileInput } from './FileInput.tsx';
import { LoadStatus } from './LoadStatus.tsx';
import { followLink } from './open-link.ts';
import { noteFragment } from './run-load.ts';
import { readKeys, writeKeys } from './source-keys.ts';
import { useOpener } from './use-opener.ts';

/** Keeps the open dataset in step with the fragment, and takes files at any time. */
export function DatasetProvider({ children }: { children: ReactNode }): ReactNode {
  const view = useView();
  const { current } = useOpener();
  const { fragment } = view;
  const source = writeKeys(view);
  const blank = fragment === '';
  useEffect(() => followLink(readKeys(source)), [source, blank]);
  useEffect(() => {
    if (current) noteFragment(fragment);
  }, [current, fragment]);
  return (
    <>
      {children}
      <FileInput />
      <DropTarget />
      <LoadStatus />
    </>
  );
}
