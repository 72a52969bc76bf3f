import type { ReactNode } from 'react';
import styles from './Illustration.module.css';

const MIDDLE = 85;
const SHARED = [
  { label: 'Ron Howard', y: 33 },
  { label: 'Tom Hanks', y: MIDDLE },
  { label: 'Dan Brown', y: 137 },
];
const SIDES = [
  { label: 'The Da Vinci Code', x: 66, edge: 198, className: styles.a },
  { label: 'Angels & Demons', x: 434, edge: 302, className: styles.b },
];

/** A comparison in miniature, in the colours of the real one. */
export function Illustration(): ReactNode {
  return (
    <svg
      viewBox="0 10 500 150"
      className={styles.picture}
      role="img"
      aria-label="The Da Vinci Code and Angels & Demons share Ron Howard, Tom Hanks and Dan Brown"
    >
      {SIDES.map(({ label, x, edge, className }) => (
        <g key={label} className={className}>
          {SHARED.map(({ y }) => (
            <path
              key={y}
              d={`M${x} ${MIDDLE}C${(x + edge) / 2} ${MIDDLE} ${(x + edge) / 2} ${y} ${edge} ${y}`}
            />
          ))}
          <circle cx={x} cy={MIDDLE} r={13} />
          <text x={x} y={MIDDLE + 38}>
            {label}
          </text>
        </g>
      ))}
      {SHARED.map(({ label, y }) => (
        <g key={label} className={styles.shared}>
          <rect x={198} y={y - 15} width={104} height={30} rx={15} />
          <text x={250} y={y + 4.5}>
            {label}
          </text>
        </g>
      ))}
    </svg>
  );
}
