/** Keeps the items with the highest scores, without sorting all. Of equals, the first offered wins. */
export class Best<Item = number> {
  private readonly limit: number;
  private kept: { item: Item; score: number }[] = [];
  private floor = -Infinity;

  constructor(limit: number) {
    this.limit = limit;
  }

  admits(score: number): boolean {
    return score > this.floor && this.limit > 0;
  }

  offer(item: Item, score: number): void {
    if (!this.admits(score)) return;
    this.kept.push({ item, score });
    if (this.kept.length >= 2 * this.limit) this.floor = this.ranked()[this.limit - 1].score;
  }

  ranked(): { item: Item; score: number }[] {
    this.kept = this.kept.sort((a, b) => b.score - a.score).slice(0, this.limit);
    return this.kept;
  }

  items(): Item[] {
    return this.ranked().map(({ item }) => item);
  }
}
