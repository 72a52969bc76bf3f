import { useEffect, useState, type ReactNode } from 'react';
import styles from './DropTarget.module.css';
import { receiveFiles } from './receive-files.ts';
import { useLoader } from './use-loader.ts';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files that are dropped anywhere on the page, and says so while they hover. */
export function DropTarget(): ReactNode {
  const loader = useLoader();
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    let depth = 0;
    const listen = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      handle?: (event: DragEvent) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!hasFiles(event)) return;
          event.preventDefault();
          handle?.(event);
          setHovering(depth > 0);
        },
        { signal: controller.signal },
      );
    listen('dragenter', () => depth++);
    listen('dragleave', () => (depth = Math.max(0, depth - 1)));
    listen('dragover');
    listen('drop', ({ dataTransfer }) => {
      depth = 0;
      void receiveFiles(loader, [...(dataTransfer?.files ?? [])]);
    });
    return () => controller.abort();
  }, [loader]);
  return (
    hovering && (
      <div className={styles.veil} aria-hidden>
        <p>Drop to open</p>
      </div>
    )
  );
}
