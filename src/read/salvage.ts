/** What `salvage` needs to know of a format's trees. */
export interface Anatomy<Part> {
  /** None, if the part stands or falls as a whole. */
  partsOf(part: Part): Part[];
  withParts(part: Part, parts: Part[]): Part;
  /** The parts that give their siblings a meaning, such as a JSON-LD context, in the order in which they apply. */
  governing(parts: Part[]): Part[];
}

export interface Salvaged<Part> {
  kept?: Part;
  lost: { part: Part; cause: string }[];
}

/**
 * Takes the smallest parts out of a tree that stop Oxigraph from accepting it. Oxigraph seldom says where a fault is,
 * so it is asked about ever smaller parts. `objectionTo` gives its objection to the document with a part in this place.
 */
export function salvage<Part>(
  whole: Part,
  objectionTo: (part: Part) => string | undefined,
  anatomy: Anatomy<Part>,
): Salvaged<Part> {
  const cause = objectionTo(whole);
  if (cause === undefined) return { kept: whole, lost: [] };
  const kept = new Map<Part, Part>();
  const lost: Salvaged<Part>['lost'] = [];
  const setting: Part[] = [];
  const objectionToSome = (parts: Part[]): string | undefined =>
    objectionTo(anatomy.withParts(whole, [...setting, ...parts]));
  const sift = (parts: Part[], governs: boolean): void => {
    const keep = (part: Part, version: Part): void => {
      kept.set(part, version);
      if (governs) setting.push(version);
    };
    if (parts.length === 1) {
      const inner = salvage(parts[0], (part) => objectionToSome([part]), anatomy);
      if (inner.kept) keep(parts[0], inner.kept);
      for (const loss of inner.lost) lost.push(loss);
    } else if (parts.length === 0 || objectionToSome(parts) === undefined) {
      for (const part of parts) keep(part, part);
    } else {
      sift(parts.slice(0, parts.length >> 1), governs);
      sift(parts.slice(parts.length >> 1), governs);
    }
  };
  const parts = anatomy.partsOf(whole);
  const governing = new Set(anatomy.governing(parts));
  sift([...governing], true);
  sift(
    parts.filter((part) => !governing.has(part)),
    false,
  );
  const rest = anatomy.withParts(
    whole,
    parts.flatMap((part) => kept.get(part) ?? []),
  );
  // An empty shell would be read as a value that the file never stated.
  if (kept.size > 0 && objectionTo(rest) === undefined) return { kept: rest, lost };
  return { lost: [{ part: whole, cause }] };
}
