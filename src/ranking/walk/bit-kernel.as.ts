// AssemblyScript: the inner loops of bit-rows.ts, compiled to WASM SIMD. That file explains rows and slots, and lays
// out the memory to which the pointers here refer. A row is 1, 2 or 4 vectors of 128 bits wide. The width is passed on as
// the size of a type (u8, u16, u32), so that the compiler makes a loop for each width, with no tests of it inside.

/**
 * One step of the walk. For each of the `count` slots, its row in `to` becomes the OR of its own row in `from` and those
 * of its neighbours, which `offsets` and `items` list.
 */
export function spread(
  width: u32,
  slots: usize,
  count: u32,
  offsets: usize,
  items: usize,
  from: usize,
  to: usize,
): void {
  if (width === 1) spreadRows<u8>(slots, count, offsets, items, from, to);
  else if (width === 2) spreadRows<u16>(slots, count, offsets, items, from, to);
  else spreadRows<u32>(slots, count, offsets, items, from, to);
}

function spreadRows<Width>(
  slots: usize,
  count: u32,
  offsets: usize,
  items: usize,
  from: usize,
  to: usize,
): void {
  const size = u32(sizeof<Width>()) * 16;
  for (let n: u32 = 0; n < count; n++) {
    const slot = load<u32>(slots + n * 4);
    let row = from + slot * size;
    let a = v128.load(row);
    let b = size > 16 ? v128.load(row, 16) : a;
    let c = size > 32 ? v128.load(row, 32) : a;
    let d = size > 32 ? v128.load(row, 48) : a;
    const end = items + load<u32>(offsets + slot * 4, 4) * 4;
    for (let at = items + load<u32>(offsets + slot * 4) * 4; at < end; at += 4) {
      row = from + load<u32>(at) * size;
      a = v128.or(a, v128.load(row));
      if (size > 16) b = v128.or(b, v128.load(row, 16));
      if (size > 32) c = v128.or(c, v128.load(row, 32));
      if (size > 32) d = v128.or(d, v128.load(row, 48));
    }
    row = to + slot * size;
    v128.store(row, a);
    if (size > 16) v128.store(row, b, 16);
    if (size > 32) v128.store(row, c, 32);
    if (size > 32) v128.store(row, d, 48);
  }
}

/** The number of bits in the listed rows. Rows only gain bits, so an equal count means that nothing changed. */
export function countBits(width: u32, slots: usize, count: u32, rows: usize): f64 {
  let bits: u64 = 0;
  for (let n: u32 = 0; n < count; n++) {
    const row = rows + load<u32>(slots + n * 4) * width * 16;
    for (let at = row; at < row + width * 16; at += 8) bits += popcnt(load<u64>(at));
  }
  return f64(bits);
}

/**
 * Counts the bits in each 16-bit lane of the listed rows, multiplies the counts by the lanes' weights, and adds the
 * results to the two `sums` of the row's state. `weights` holds 32 lane weights for the first sum, then 32 for the second.
 */
export function weigh(
  width: u32,
  slots: usize,
  count: u32,
  states: usize,
  rows: usize,
  weights: usize,
  sums: usize,
): void {
  if (width === 1) weighRows<u8>(slots, count, states, rows, weights, sums);
  else if (width === 2) weighRows<u16>(slots, count, states, rows, weights, sums);
  else weighRows<u32>(slots, count, states, rows, weights, sums);
}

function weighRows<Width>(
  slots: usize,
  count: u32,
  states: usize,
  rows: usize,
  weights: usize,
  sums: usize,
): void {
  const size = u32(sizeof<Width>()) * 16;
  for (let n: u32 = 0; n < count; n++) {
    const slot = load<u32>(slots + n * 4);
    const row = rows + slot * size;
    let first = i32x4.splat(0);
    let second = first;
    for (let at: usize = 0; at < size; at += 16) {
      const bits = i16x8.extadd_pairwise_i8x16_s(i8x16.popcnt(v128.load(row + at)));
      first = i32x4.add(first, i32x4.dot_i16x8_s(bits, v128.load(weights + at)));
      second = i32x4.add(second, i32x4.dot_i16x8_s(bits, v128.load(weights + at, 64)));
    }
    const halves = i32x4.add(
      i32x4.shuffle(first, second, 0, 4, 1, 5),
      i32x4.shuffle(first, second, 2, 6, 3, 7),
    );
    const both = i32x4.add(halves, i32x4.shuffle(halves, halves, 2, 3, 2, 3));
    const sum = sums + load<u32>(states + slot * 4) * 16;
    // Weights are in 256ths.
    v128.store(
      sum,
      f64x2.add(v128.load(sum), f64x2.mul(f64x2.convert_low_i32x4_s(both), f64x2.splat(1.0 / 256))),
    );
  }
}
