const VECTOR_BYTES: usize = 16;

/** `sumBlock` of ../../reduce/sum.ts over the first `count` float64 of the heap, with a lane for each sum. */
export function sum(count: usize): f64 {
  const end = count * sizeof<f64>();
  let sums = f64x2.splat(0);
  let at: usize = 0;
  for (; at + 4 * VECTOR_BYTES <= end; at += 4 * VECTOR_BYTES) {
    const front = f64x2.add(v128.load(at), v128.load(at, VECTOR_BYTES));
    const back = f64x2.add(v128.load(at, 2 * VECTOR_BYTES), v128.load(at, 3 * VECTOR_BYTES));
    sums = f64x2.add(sums, f64x2.add(front, back));
  }
  let even = f64x2.extract_lane(sums, 0);
  for (; at < end; at += sizeof<f64>()) even += load<f64>(at);
  return even + f64x2.extract_lane(sums, 1);
}
