import { Check, Link } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Dialog, IconButton } from '../kit/index.ts';
import { useLoaded } from '../open/use-loader.ts';
import { currentView, hrefFor, namesSource } from '../state/index.ts';

export function CopyLink(): ReactNode {
  const keys = useLoaded()?.keys;
  // The tab's memory of its source needs storage, and a copied link must work without it.
  const link = (): string =>
    new URL(hrefFor(namesSource(currentView()) ? {} : { ...keys }), location.href).href;
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  const copied = outcome === 'copied';
  useEffect(() => {
    const timer = copied ? setTimeout(() => setOutcome(undefined), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link());
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  return (
    <>
      <IconButton icon={copied ? Check : Link} label="Copy link" onClick={() => void copy()} />
      <span role="status" className="visually-hidden">
        {copied && 'Link copied'}
      </span>
      {outcome === 'refused' && (
        <Dialog title="Copy this link" onClose={() => setOutcome(undefined)}>
          <p>The browser does not let Akin write to the clipboard.</p>
          <input
            data-autofocus
            readOnly
            aria-label="Link"
            value={link()}
            onFocus={(event) => event.target.select()}
          />
        </Dialog>
      )}
    </>
  );
}
