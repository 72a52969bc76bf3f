import type { BestMatches } from '../../answers/answers.ts';
import { formatCount, formatScore } from '../kit/index.ts';

/** Fewer best matches than this are no yardstick. */
const ENOUGH = 8;
/** A score is high or low if it lies beyond this share of them. */
const MOST = 2 / 3;

export interface Standing {
  /** "Typical for a best match" */
  verdict: string;
  /** "46 of 152 movies have none so close" */
  figures: string;
  /** The same in whole sentences. */
  explanation: string;
}

/** How a score stands among those of a kind's best matches. */
export function standingOf(score: number, { kind, scores, isSample }: BestMatches): Standing | undefined {
  const total = scores.length;
  if (total < ENOUGH) return undefined;
  const lower = scores.filter((each) => each < score).length;
  const higher = scores.filter((each) => each > score).length;
  const equal = total - lower - higher;
  const level = lower >= MOST * total ? 'High' : higher >= MOST * total ? 'Low' : 'Typical';
  const [what, count] =
    level === 'Low'
      ? ['a closer one', higher]
      : equal > lower
        ? ['one just as close', equal]
        : ['none so close', lower];
  const all = `${formatCount(total)} ${isSample ? 'sampled ' : ''}${kind ?? 'of its kind'}`;
  const median = scores.toSorted((x, y) => x - y)[total >> 1];
  return {
    verdict: `${level} for a best match`,
    figures: `${count === total ? 'all' : `${formatCount(count)} of`} ${all} have ${what}`,
    explanation:
      `Akin found a best match for ${all}, under these settings. Their middle score is ${formatScore(median)}. ` +
      `Lower than this one: ${lower}. Equal: ${equal}. Higher: ${higher}.`,
  };
}
