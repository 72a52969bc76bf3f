import { z } from 'zod';
import { parseLiteral, type Term } from '../../../graph/term.ts';
import { Fault } from './faults.ts';
import { canonicalLiteral } from './literals.ts';

/** One solution. A variable that is unbound is missing. */
export type Row = Record<string, Term>;

const cell = z.union([
  z.object({
    type: z.enum(['uri', 'bnode', 'literal', 'typed-literal']),
    value: z.string(),
    datatype: z.string().optional(),
    'xml:lang': z.string().optional(),
  }),
  z.object({ type: z.literal('triple'), value: z.unknown() }),
]);
const reply = z.object({ results: z.object({ bindings: z.array(z.record(z.string(), cell)) }) });

/** A column of this name holds the full text of the number in `?m`, from an engine that rounds what it prints. */
export const DIGITS = 'digits';

let replies = 0;

/** Reads SPARQL results in JSON. Blank nodes get labels that no other reply has, as theirs hold in one reply only. */
export function parseResults(host: string, body: string): Row[] {
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    // A stack trace or QLever's `!!!!>>#` may follow the place where the rows broke off.
    if (/^\s*(\{|$)/.test(body))
      throw new Fault(
        'incomplete',
        `The reply from ${host} broke off, most likely at its time limit. Try again later.`,
      );
  }
  const parsed = reply.safeParse(json, { jitless: true });
  if (!parsed.success) {
    const sent = /^\s*<(!doctype html|html)/i.test(body) ? 'a web page' : 'something else';
    throw new Fault(
      'refused',
      `${host} sent ${sent} instead of SPARQL results in JSON. Check the endpoint's address: it often ends in /sparql.`,
    );
  }
  const scope = ++replies;
  const blanks = new Map<string, Term>();
  const blank = (label: string): Term => {
    if (!blanks.has(label)) blanks.set(label, `_:r${scope}b${blanks.size}`);
    return blanks.get(label)!;
  };
  return parsed.data.results.bindings.map((binding) => {
    const row: Row = {};
    for (const [name, found] of Object.entries(binding)) {
      if (found.type === 'triple') row[name] = canonicalLiteral({ text: JSON.stringify(found.value) });
      else if (found.type === 'uri') row[name] = found.value;
      else if (found.type === 'bnode') row[name] = blank(found.value);
      else {
        const digits =
          name === 'm' && /#(double|float)$/.test(found.datatype ?? '') && binding[DIGITS]?.value;
        const text = typeof digits === 'string' ? digits : found.value;
        row[name] = canonicalLiteral({ text, language: found['xml:lang'], datatype: found.datatype });
      }
    }
    return row;
  });
}

export const numberOf = (term: Term | undefined): number => (term ? Number(parseLiteral(term).text) : 0);
