import { useCallback, useState, type RefCallback } from 'react';
import { Stage } from './stage.ts';

/** One stage for as long as the element that takes the ref lives. */
export function useStage(): [Stage | undefined, RefCallback<HTMLElement>] {
  const [stage, setStage] = useState<Stage>();
  const attach = useCallback((container: HTMLElement) => {
    const made = new Stage(container);
    setStage(made);
    return () => made.destroy();
  }, []);
  return [stage?.cy.destroyed() ? undefined : stage, attach];
}
