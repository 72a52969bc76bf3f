import { isBlank, unencodedIri, type Term } from '../../../graph/term.ts';
import type { Changes, Decision, Entry } from '../../../saved/decisions.ts';
import type { Verdicts } from '../verdicts.ts';
import type { Mappings } from './mappings.ts';

/** An entry in the dataset's own spelling, with the entities that stand for its two and their twins. */
export type Found = { entry: Entry; standIns: { a: Term; b: Term } };

export interface Placed {
  found: Found[];
  /** The decisions that name an entity which the dataset lacks, each with that entity. */
  unknown: { entry: Entry; term: Term }[];
}

export interface ImportPlan {
  fresh: Found[];
  /** The user has the same verdict. */
  known: Found[];
  /** The user's own verdict differs, or follows otherwise from their other decisions. */
  conflicts: (Found & { own: string })[];
  survivors: Found[];
}

/** Exports percent-encode what a format cannot hold. */
function spellingsOf(term: Term): Term[] {
  try {
    return [...new Set([term, unencodedIri(term), term.replace(/(%[89a-f][\da-f])+/gi, decodeURIComponent)])];
  } catch {
    return [term];
  }
}

/** Finds a file's entities in a dataset. `representatives` is the source's. */
export async function place(
  { entries, datasetId }: Mappings,
  ownId: string,
  representatives: (terms: Term[]) => Promise<(Term | undefined)[]>,
): Promise<Placed> {
  const terms = [...new Set(entries.flatMap(({ a, b }) => [a, b]))].filter(
    (term) => !isBlank(term) || datasetId === ownId,
  );
  const asked = terms.flatMap(spellingsOf);
  const answers = await representatives(asked);
  const standIns = new Map(asked.map((term, at) => [term, answers[at]]));
  const spelt = (term: Term): Term | undefined =>
    spellingsOf(term).find((spelling) => standIns.get(spelling));
  const placed: Placed = { found: [], unknown: [] };
  for (const entry of entries) {
    const [a, b] = [spelt(entry.a), spelt(entry.b)];
    if (a && b)
      placed.found.push({
        entry: { ...entry, a, b },
        standIns: { a: standIns.get(a)!, b: standIns.get(b)! },
      });
    else if (entry.verdict !== 'survives') placed.unknown.push({ entry, term: a ? entry.b : entry.a });
  }
  return placed;
}

export function planImport(found: Found[], own: Verdicts): ImportPlan {
  const plan: ImportPlan = { fresh: [], known: [], conflicts: [], survivors: [] };
  const latest = new Map<string, Found>();
  for (const each of found) {
    const key = JSON.stringify([each.entry.a, each.entry.b].sort());
    // Where a file says both, the rejection counts, as it does among twins.
    if (
      each.entry.verdict === 'survives' ||
      (each.entry.a !== each.entry.b && latest.get(key)?.entry.verdict !== 'rejected')
    )
      latest.set(key, each);
  }
  for (const each of latest.values()) {
    const { entry, standIns } = each;
    if (entry.verdict === 'survives') {
      if (!own.survivorOf(standIns.a)) plan.survivors.push(each);
      continue;
    }
    const verdict = own.of(standIns);
    const isJoined = standIns.a !== standIns.b && own.areOne([standIns.a, standIns.b]);
    const implied =
      entry.verdict === 'accepted'
        ? own.isRuledOut(standIns) && 'ruled out'
        : entry.verdict === 'rejected' && isJoined && 'joined';
    if (verdict === entry.verdict) plan.known.push(each);
    else if (verdict || implied)
      plan.conflicts.push({ ...each, own: verdict ?? `${implied} by your other decisions` });
    else plan.fresh.push(each);
  }
  return plan;
}

/** The user's verdicts stay unless they say to `replace` them, and their notes in any case. */
export function importChanges(found: Found[], own: Verdicts, replace: boolean): Changes {
  const { fresh, known, conflicts, survivors } = planImport(found, own);
  const bothNotes = ({ entry, standIns }: Found): string => {
    const [mine, theirs = ''] = [own.noteOn(standIns), (entry as Decision).note];
    return mine.includes(theirs) ? mine : theirs.includes(mine) ? theirs : `${mine} / ${theirs}`;
  };
  const taken = [...fresh, ...(replace ? conflicts : [])];
  // A survivor of a group that is not taken over might displace the user's own.
  const withheld = new Set(replace ? [] : conflicts.flatMap(({ entry }) => [entry.a, entry.b]));
  return new Map([
    ...taken.flatMap(({ standIns }) => own.keysOf(standIns).map((key) => [key, undefined] as const)),
    ...own.putting(
      taken.map((each) => ({
        ...(each.entry as Decision),
        ...(bothNotes(each) && { note: bothNotes(each) }),
      })),
    ),
    ...known.flatMap((each) =>
      bothNotes(each) === own.noteOn(each.standIns) ? [] : [...own.noting(each.standIns, bothNotes(each))],
    ),
    ...survivors.flatMap(({ entry }) => (withheld.has(entry.a) ? [] : [own.surviving(entry.a)])),
  ]);
}
