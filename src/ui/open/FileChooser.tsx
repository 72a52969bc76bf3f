import { createContext, use, useCallback, useEffect, useRef, type ReactNode } from 'react';
import { receiveFiles, type Purpose } from './receive-files.ts';
import { useLoader } from './use-loader.ts';

type ChooseFiles = (purpose?: Purpose) => void;

const ChooserContext = createContext<ChooseFiles>(() => {
  throw new Error('There is no FileChooser above this component.');
});

/** Gives the function that shows the browser's file dialog. */
export const useChooseFiles = (): ChooseFiles => use(ChooserContext);

/** Holds the page's only file input. Buttons among the children open it, and outside scripts set it. */
export function FileChooser({ children }: { children: ReactNode }): ReactNode {
  const loader = useLoader();
  const input = useRef<HTMLInputElement>(null);
  const purpose = useRef<Purpose>({});
  const choose = useCallback<ChooseFiles>((forWhat = {}) => {
    purpose.current = forWhat;
    input.current?.click();
  }, []);
  // React has no `onCancel` for an input.
  useEffect(() => {
    const element = input.current;
    const forget = (): void => void (purpose.current = {});
    element?.addEventListener('cancel', forget);
    return () => element?.removeEventListener('cancel', forget);
  }, []);
  return (
    <ChooserContext value={choose}>
      {children}
      <input
        ref={input}
        id="akin-files"
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void receiveFiles(loader, [...(currentTarget.files ?? [])], purpose.current);
          purpose.current = {};
          // So that choosing the same file again is a change too.
          currentTarget.value = '';
        }}
      />
    </ChooserContext>
  );
}
