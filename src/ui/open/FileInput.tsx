import type { ReactNode } from 'react';
import { receiveFiles, type Purpose } from './receive-files.ts';

const ID = 'akin-files';

/** Of the chooser that is showing. */
let purpose: Purpose = {};

export function chooseFiles(forWhat: Purpose = {}): void {
  purpose = forWhat;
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
        const forget = (): void => void (purpose = {});
        input?.addEventListener('cancel', forget);
        return () => input?.removeEventListener('cancel', forget);
      }}
      onChange={({ currentTarget }) => {
        void receiveFiles([...(currentTarget.files ?? [])], purpose);
        purpose = {};
        // So that choosing the same file again is a change too.
        currentTarget.value = '';
      }}
    />
  );
}
