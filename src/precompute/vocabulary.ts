/** The vocabulary of precomputed lists; docs/precompute.md describes it. */
export const AKIN = 'urn:akin:lists:';
/**
 * The version in which each measure's lists are made. Raise a measure's past all others when its scores change after a
 * release: lists of its earlier versions then open as outdated, instead of being refused.
 */
export const LISTS_VERSIONS = { walk: 1, profile: 3 } as const;
export const LATEST_VERSION = Math.max(...Object.values(LISTS_VERSIONS));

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
