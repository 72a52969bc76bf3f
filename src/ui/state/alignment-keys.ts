import type { AlignmentCorrection } from '../../answers/matches.ts';
import type { KeyReader } from '../../measure/settings-url.ts';

function parseCorrection(text: string): AlignmentCorrection | undefined {
  try {
    const [a, b, aligned, ...rest]: unknown[] = JSON.parse(text);
    const isValid = typeof a === 'string' && typeof b === 'string' && typeof aligned === 'boolean';
    return isValid && rest.length === 0 ? { a, b, aligned } : undefined;
  } catch {
    return undefined;
  }
}

export function readCorrections(keys: KeyReader): AlignmentCorrection[] {
  const expected = 'a JSON array of two properties and true or false';
  return keys
    .list('align')
    .flatMap((text) => parseCorrection(text) ?? keys.refuse('align', text, expected) ?? []);
}

export const spellCorrection = ({ a, b, aligned }: AlignmentCorrection): string =>
  JSON.stringify([a, b, aligned]);
