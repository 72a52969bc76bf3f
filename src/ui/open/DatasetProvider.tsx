import { useEffect, useState, type ReactNode } from 'react';
import { useView } from '../state/index.ts';
import { readKeys, writeKeys } from '../state/source-keys.ts';
import { DropTarget } from './DropTarget.tsx';
import { FileChooser } from './FileChooser.tsx';
import { Loader } from './loader.ts';
import { LoadStatus } from './LoadStatus.tsx';
import { followLink } from './open-link.ts';
import { LoaderContext, useIsCurrent, useLoader } from './use-loader.ts';

/** Owns the loader, keeps the open dataset in step with the fragment, and takes files at any time. */
export function DatasetProvider({ children }: { children: ReactNode }): ReactNode {
  const [loader] = useState(() => new Loader());
  return (
    <LoaderContext value={loader}>
      <FileChooser>
        {children}
        <LinkFollower />
        <DropTarget />
        <LoadStatus />
      </FileChooser>
    </LoaderContext>
  );
}

function LinkFollower(): ReactNode {
  const loader = useLoader();
  const view = useView();
  const current = useIsCurrent();
  const { fragment } = view;
  const source = writeKeys(view);
  const blank = fragment === '';
  useEffect(() => followLink(loader, readKeys(source)), [loader, source, blank]);
  useEffect(() => {
    if (current) loader.noteAnswered(fragment);
  }, [loader, current, fragment]);
  return null;
}
