export interface Ranked {
  entity: number;
  score: number;
}

/** Keeps the best entities offered: by falling score, ties by id, which is IRI order. */
export class TopList {
  /** What an entity has to beat. Until the list is full, that is a score of 0. */
  lastScore = 0;
  private lastEntity = -1;
  private readonly limit: number;
  private readonly rows: Ranked[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  admits(entity: number, score: number): boolean {
    return score > this.lastScore || (score === this.lastScore && entity < this.lastEntity);
  }

  offer(entity: number, score: number): void {
    if (!this.admits(entity, score)) return;
    const { rows } = this;
    let low = 0;
    for (let high = rows.length; low < high;) {
      const middle = (low + high) >>> 1;
      const row = rows[middle];
      if (row.score > score || (row.score === score && row.entity < entity)) low = middle + 1;
      else high = middle;
    }
    rows.splice(low, 0, { entity, score });
    if (rows.length > this.limit) rows.pop();
    if (rows.length === this.limit)
      ({ entity: this.lastEntity, score: this.lastScore } = rows[rows.length - 1]);
  }

  ranked(): Ranked[] {
    return this.rows;
  }
}
