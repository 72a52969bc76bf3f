import type { ReactNode } from 'react';
import { receiveFiles } from './receive-files.ts';

const ID = 'akin-files';

/** Whether the chooser that is showing was opened to add files. */
let adding = false;

export function chooseFiles({ add = false }: { add?: boolean } = {}): void {
  adding = add;
  document.getElementById(ID)?.click();
}

/** The page's only file input. Buttons open it, and outside scripts set it. */
export function FileInput(): ReactNode {
  return (
    <input
      id={ID}
      type="file"
      multiple
      hidden
      ref={(input) => {
        const forget = (): void => void (adding = false);
        input?.addEventListener('cancel', forget);
        return () => input?.removeEventListener('cancel', forget);
      }}
      onChange={({ currentTarget }) => {
        void receiveFiles([...(currentTarget.files ?? [])], { add: adding });
        adding = false;
        // So that choosing the same file again is a change too.
        currentTarget.value = '';
      }}
    />
  );
}
