import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ALL_SAMPLES, type Sample } from '../../samples/samples.ts';
import styles from './Samples.module.css';

const hrefOf = ({ name, fragment }: Sample): string =>
  `#data=sample:${name}&${new URLSearchParams(fragment)}`;
const isFromPaper = ({ fragment }: Sample): boolean => fragment.preset === 'paper';

export function Samples(): ReactNode {
  return (
    <>
      <ul className={styles.cards}>
        {ALL_SAMPLES.filter((sample) => !isFromPaper(sample)).map((sample) => (
          <li key={sample.name}>
            <a href={hrefOf(sample)}>
              {sample.title}
              <ArrowRight size={16} aria-hidden />
            </a>
            <p>{sample.blurb}</p>
            <small>{sample.credit}</small>
          </li>
        ))}
      </ul>
      <h3 className={styles.heading}>The paper’s examples, small enough to check by hand</h3>
      <ul className={styles.examples}>
        {ALL_SAMPLES.filter(isFromPaper).map((sample) => (
          <li key={sample.name}>
            <a href={hrefOf(sample)} title={sample.credit}>
              {sample.title}
            </a>
            <span>{sample.blurb}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
