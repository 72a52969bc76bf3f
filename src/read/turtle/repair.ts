import { KNOWN_PREFIXES } from '../../graph/namespaces.ts';
import type { Rejection } from '../parse.ts';
import { sentence, type Finding } from '../report.ts';
import type { Loader } from './loader.ts';
import { findCuts, mendTokens } from './mend.ts';

/** A statement that Oxigraph rejected, or must not see. Valid ones never get here, so they cannot be changed. */
export interface Broken {
  text: string;
  line: number;
  /** Of its first line. */
  indent: number;
  /** Whether the file ends in it, with no line end. */
  cutOff: boolean;
  rejection: Rejection;
}

const UNDECLARED = /^The prefix (\S*): has not been declared/;
const LINE_END = /\r\n?|\n/;

/** Loads what can be saved of a broken statement, and says what was done. */
export function repair(loader: Loader, broken: Broken): Finding[] {
  const findings: Finding[] = [];
  const { line, indent, cutOff } = broken;
  const original = broken.text.trimEnd();
  const mended = mendTokens(
    original,
    (prefix) => loader.scope.namespace(prefix) ?? KNOWN_PREFIXES.get(prefix),
  );
  const repaired = (...causes: string[]): Finding[] => [
    ...findings,
    ...causes.map((cause): Finding => ({ action: 'repaired', line, text: original, cause })),
  ];

  /** Tries the text, declaring well-known prefixes as Oxigraph misses them. */
  const attempt = (text: string, known?: Rejection): Rejection | undefined => {
    const rejection = known ?? loader.loadText(text);
    const prefix = rejection && UNDECLARED.exec(rejection.cause)?.[1];
    const iri = prefix === undefined ? undefined : KNOWN_PREFIXES.get(prefix);
    if (!iri || loader.scope.namespace(prefix!)) return rejection;
    loader.declare({ prefix, iri, wellFormed: true });
    const cause = `The prefix ${prefix}: is not declared; taken to be <${iri}>.`;
    findings.push({ action: 'guessed', ...locate(broken, rejection!), cause });
    return attempt(text);
  };

  let rejection = attempt(original, broken.rejection);
  if (!rejection) return findings;
  // The statement may be right in a sister format: Turtle in N-Triples, a quad in Turtle, or N3's own shorthand.
  const sister = loader.dialect.lines ? 'ttl' : loader.dialect.n3 ? 'n3' : 'nq';
  const worthTrying = sister === 'n3' || mended.changes.length === 0;
  if (worthTrying && !loader.loadText(original, sister)) return findings;
  if (mended.changes.length > 0 && !(rejection = attempt(mended.text))) return repaired(...mended.changes);
  const complete = !cutOff || original.endsWith('>');
  const dotted = `${mended.text}${loader.dialect.lines ? ' ' : '\n'}.`;
  if (complete && !original.endsWith('.') && !attempt(dotted)) {
    const note = locate(broken, { cause: '', line: original.split(LINE_END).length });
    return [
      ...repaired(...mended.changes),
      { action: 'repaired', ...note, cause: 'The statement does not end with a dot; one was added.' },
    ];
  }

  const careful = findCuts(original, indent, false);
  const cuts = careful.length > 0 ? careful : findCuts(original, indent, true);
  if (cuts.length > 0) {
    const pieces = repairPieces(loader, broken, cuts);
    if (pieces) return [...findings, ...pieces];
  }
  const cause =
    cutOff && !original.endsWith('.')
      ? 'The file ends in the middle of this statement.'
      : sentence(rejection.cause);
  return [...findings, { action: 'skipped', ...locate(broken, rejection), cause }];
}

/** Nothing, if no piece can be saved: then it was one statement after all. */
function repairPieces(loader: Loader, broken: Broken, cuts: number[]): Finding[] | undefined {
  const before = loader.triples;
  const findings: Finding[] = [];
  let { line } = broken;
  let saved = false;
  let failing = false;
  [0, ...cuts].forEach((start, i) => {
    const text = broken.text.slice(start, cuts[i]);
    const rejection = loader.loadText(text);
    const found = rejection
      ? repair(loader, { ...broken, text, line, rejection, cutOff: broken.cutOff && i === cuts.length })
      : [];
    const skipped = found.some(({ action }) => action === 'skipped');
    // Neighbouring pieces that fail are the lines of one statement.
    findings.push(...found.filter(({ action }) => !(failing && action === 'skipped')));
    saved ||= !skipped;
    failing = skipped;
    line += text.split(LINE_END).length - 1;
  });
  return saved || loader.triples > before || findings.length > 1 ? findings : undefined;
}

/** The line that Oxigraph objects to, which in a long statement says more than its first. */
function locate({ text, line }: Broken, rejection: Rejection): { line: number; text: string } {
  const lines = text.trimEnd().split(LINE_END);
  const index = Math.min(rejection.line ?? 1, lines.length) - 1;
  return {
    line: line + index,
    text:
      index === 0
        ? lines.slice(0, 3).join('\n')
        : `${lines[0].slice(0, 100)}\n${index > 1 ? '…\n' : ''}${lines[index]}`,
  };
}
