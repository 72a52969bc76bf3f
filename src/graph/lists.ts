import { IntList } from './int-list.ts';

/** Many lists of integers in two arrays: list `n` is `items` from `offsets[n]` up to `offsets[n + 1]`. */
export interface Lists {
  offsets: Uint32Array;
  items: Uint32Array;
}

/** Writes lists one after another. */
export class ListsWriter {
  private readonly offsets: IntList;
  readonly items: IntList;

  constructor(lists: number, items: number) {
    this.offsets = new IntList(lists + 1);
    this.items = new IntList(items);
    this.offsets.push(0);
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  /** Ends the current list, after adding the first `length` of `items` to it. */
  end(items?: Uint32Array, length: number = 0): void {
    for (let i = 0; i < length; i++) this.items.push(items![i]);
    this.offsets.push(this.items.length);
  }

  finish(): Lists {
    return { offsets: this.offsets.view(), items: this.items.view() };
  }
}

/** For each of `count` items, the lists that hold it. */
export function transpose({ offsets, items }: Lists, count: number): Lists {
  const starts = new Uint32Array(count + 2);
  for (let i = 0; i < items.length; i++) starts[items[i] + 2]++;
  for (let item = 2; item < starts.length; item++) starts[item] += starts[item - 1];
  const lists = new Uint32Array(items.length);
  for (let list = 0, i = 0; i < items.length; list++) {
    for (const end = offsets[list + 1]; i < end; i++) lists[starts[items[i] + 1]++] = list;
  }
  return { offsets: starts.subarray(0, count + 1), items: lists };
}

/** Appends to `into`, at `length`, the items of one list that do not yet bear the mark. Returns the new length. */
export function gather(
  { offsets, items }: Lists,
  list: number,
  marks: Int32Array,
  mark: number,
  into: Uint32Array,
  length: number,
): number {
  for (let i = offsets[list], end = offsets[list + 1]; i < end; i++) {
    const item = items[i];
    if (marks[item] === mark) continue;
    marks[item] = mark;
    into[length++] = item;
  }
  return length;
}
