/** The exports of bit-kernel.as.ts, which documents them. */
export interface BitKernel {
  spread(
    width: number,
    slots: number,
    count: number,
    offsets: number,
    items: number,
    from: number,
    to: number,
  ): void;
  countBits(width: number, slots: number, count: number, rows: number): number;
  weigh(
    width: number,
    slots: number,
    count: number,
    states: number,
    rows: number,
    weights: number,
    sums: number,
  ): void;
}

export interface KernelInstance<Name extends string> {
  kernel: BitKernel;
  /** The regions asked for. A region's `byteOffset` is its pointer. */
  regions: Record<Name, Uint32Array>;
}

const PAGE = 65_536;
const CACHE_LINE = 64;

/** Starts the kernel on a memory of its own, with a region of the given number of 32-bit words for each name. */
export function startKernel<Name extends string>(
  module: WebAssembly.Module,
  words: Record<Name, number>,
): KernelInstance<Name> {
  let size = CACHE_LINE;
  const starts = (Object.keys(words) as Name[]).map((name) => {
    const start = size;
    size += Math.ceil((words[name] * 4) / CACHE_LINE) * CACHE_LINE;
    return [name, start] as const;
  });
  const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE) });
  const regions = starts.map(([name, start]) => [name, new Uint32Array(memory.buffer, start, words[name])]);
  return {
    kernel: new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as BitKernel,
    regions: Object.fromEntries(regions) as Record<Name, Uint32Array>,
  };
}
