/** Each browser tab keeps its own query for each dataset. */
const keyOf = (datasetId: string): string => `akin.query.v1.${datasetId}`;

export function keepQuery(datasetId: string, text: string): void {
  try {
    sessionStorage.setItem(keyOf(datasetId), text);
  } catch {
    // Without storage, the query lasts until a reload.
  }
}

export function keptQuery(datasetId: string): string | undefined {
  try {
    return sessionStorage.getItem(keyOf(datasetId)) ?? undefined;
  } catch {
    return undefined;
  }
}
