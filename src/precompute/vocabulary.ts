/** The vocabulary of precomputed lists; docs/precompute.md describes it. */
export const AKIN = 'urn:akin:lists:';
/** Version 2 adds the automatic measure. Other lists are still written as version 1, which earlier releases read. */
export const LISTS_VERSIONS = { walk: 1, profile: 2 } as const;

export const LISTS = {
  /** The class of one run of Precompute. The next seven properties describe it. */
  View: `${AKIN}View`,
  version: `${AKIN}version`,
  dataset: `${AKIN}dataset`,
  triples: `${AKIN}triples`,
  fingerprint: `${AKIN}fingerprint`,
  settings: `${AKIN}settings`,
  limit: `${AKIN}limit`,
  rowCount: `${AKIN}rowCount`,
  /** The properties of a list. It points at its entity, so that the entity gains no facts if both are loaded together. */
  view: `${AKIN}view`,
  of: `${AKIN}of`,
  tiedBeyond: `${AKIN}tiedBeyond`,
  row: `${AKIN}row`,
  /** The properties of a row. */
  rank: `${AKIN}rank`,
  entity: `${AKIN}entity`,
  score: `${AKIN}score`,
  otherKind: `${AKIN}otherKind`,
} as const;
