export interface Answers {
  entity: string | null;
  iris: string[];
  scores: number[];
  score: number;
}

// These run in the page, whichever browser shows it, and so use nothing outside themselves.

/** The list and the comparison, once both answer the current fragment. */
export function readAnswers(): Answers | undefined {
  const fragment = location.hash.slice(1);
  const [list, comparison] = ['similar', 'comparison'].map((id) =>
    document.querySelector<HTMLElement>(`[data-testid=${id}][aria-busy=false]`),
  );
  if (list?.dataset.view !== fragment || comparison?.dataset.view !== fragment) return undefined;
  const rows = [...list.querySelectorAll<HTMLElement>('[data-iri]')];
  return {
    entity: new URLSearchParams(fragment).get('entity'),
    iris: rows.map((row) => row.dataset.iri!),
    scores: rows.map((row) => Number(row.dataset.score)),
    score: Number(comparison.dataset.score),
  };
}

export const isPictureDrawn = (): boolean =>
  [...document.querySelectorAll<HTMLCanvasElement>('[data-testid=comparison] canvas')].some(
    (layer) =>
      layer.width && layer.getContext('2d')?.getImageData(0, 0, layer.width, layer.height).data.some(Boolean),
  );
