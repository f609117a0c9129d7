// `multiplyVector` of ../load.ts. Eight rows go together, each with a lane of its own, so every sum
// is taken in the order of the textbook loop. As with tiles, the last group overhangs.

const GROUP: usize = 8;

/** Two neighbouring elements, as float64. */
function neighbours<T>(at: usize): v128 {
  if (sizeof<T>() == sizeof<f64>()) return v128.load(at);
  return f64x2.promote_low_f32x4(v128.load64_zero(at));
}

/** Any two elements, as float64. */
function pair<T>(first: usize, second: usize): v128 {
  if (sizeof<T>() == sizeof<f64>()) return v128.load64_lane(second, v128.load64_zero(first), 1);
  return f64x2.promote_low_f32x4(v128.load32_lane(second, v128.load32_zero(first), 1));
}

/** Positions and strides are in bytes. */
function multiplyVector<T>(
  sums: usize,
  rows: usize,
  depth: usize,
  down: usize,
  across: usize,
  vector: usize,
): void {
  const end = vector + depth * sizeof<f64>();
  for (let top: usize = 0; top < rows; top += GROUP, sums += GROUP * sizeof<f64>()) {
    let sums0 = v128.load(sums);
    let sums1 = v128.load(sums, 16);
    let sums2 = v128.load(sums, 32);
    let sums3 = v128.load(sums, 48);
    let at = top * down;
    let next = vector;
    if (down == sizeof<T>()) {
      for (; next < end; next += sizeof<f64>(), at += across) {
        const x = v128.load64_splat(next);
        sums0 = f64x2.add(sums0, f64x2.mul(x, neighbours<T>(at)));
        sums1 = f64x2.add(sums1, f64x2.mul(x, neighbours<T>(at + 2 * sizeof<T>())));
        sums2 = f64x2.add(sums2, f64x2.mul(x, neighbours<T>(at + 4 * sizeof<T>())));
        sums3 = f64x2.add(sums3, f64x2.mul(x, neighbours<T>(at + 6 * sizeof<T>())));
      }
    } else {
      for (; next < end; next += sizeof<f64>(), at += across) {
        const x = v128.load64_splat(next);
        let row = at;
        sums0 = f64x2.add(sums0, f64x2.mul(x, pair<T>(row, (row += down))));
        sums1 = f64x2.add(sums1, f64x2.mul(x, pair<T>((row += down), (row += down))));
        sums2 = f64x2.add(sums2, f64x2.mul(x, pair<T>((row += down), (row += down))));
        sums3 = f64x2.add(sums3, f64x2.mul(x, pair<T>((row += down), row + down)));
      }
    }
    v128.store(sums, sums0);
    v128.store(sums, sums1, 16);
    v128.store(sums, sums2, 32);
    v128.store(sums, sums3, 48);
  }
}

// prettier-ignore
export function multiplyVector32(
  sums: usize, rows: usize, depth: usize, down: usize, across: usize, vector: usize,
): void {
  multiplyVector<f32>(8 * sums, rows, depth, 4 * down, 4 * across, 8 * vector);
}

// prettier-ignore
export function multiplyVector64(
  sums: usize, rows: usize, depth: usize, down: usize, across: usize, vector: usize,
): void {
  multiplyVector<f64>(8 * sums, rows, depth, 8 * down, 8 * across, 8 * vector);
}
