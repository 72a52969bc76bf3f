import { useState, type ReactNode } from 'react';
import styles from './Entity.module.css';

const SHORT = 240;
/** Laying out megabytes of text at once would freeze the page. */
const STEP = 20_000;

/** A text that starts cut short and opens on demand. */
export function LongText({ text }: { text: string }): ReactNode {
  const [length, setLength] = useState(SHORT);
  if (text.length <= SHORT * 1.25) return text;
  const isCut = length < text.length;
  return (
    <>
      {isCut ? `${text.slice(0, length).replace(/\s+\S{0,20}$|[\ud800-\udbff]$/, '')}…` : text}{' '}
      <button type="button" className={styles.more} onClick={() => setLength(isCut ? length + STEP : SHORT)}>
        {isCut ? 'Read more' : 'Read less'}
      </button>
    </>
  );
}
