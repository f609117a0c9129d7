// The `Kernel` of ../../matmul/kernel.ts. The build defines AREA, HEAP and TALLEST from that file.
//
// The product is computed one tile at a time. A tile is four rows by two vectors: its eight sums
// and their operands fit the sixteen vector registers of x86-64, and eight independent additions
// hide one another's latency.
//
// A tile reads the rows of a where they lie. Packing them, as b is packed, saves up to a fifth on
// a wide product, but adds a third or more to a thin one whose a lies by columns.

const VECTOR_BYTES: usize = 16;
const TILE_ROWS: usize = 4;
const TILE_ROW_BYTES: usize = 2 * VECTOR_BYTES;

/** The addresses of the two tables, which follow the heap. */
const STARTS: usize = HEAP * sizeof<f64>();
const DISTANCES: usize = STARTS + TALLEST * sizeof<i32>();

function workspace<T>(): usize {
  return 2 * AREA * sizeof<T>();
}

function padded(width: usize): usize {
  return (width + TILE_ROW_BYTES - 1) & ~(TILE_ROW_BYTES - 1);
}

/**
 * Rearranges b into panels one tile wide, each in the order in which a tile reads it. The last
 * panel is padded with zeros. Strides and widths are in bytes.
 */
function pack<T>(
  panel: usize,
  depth: usize,
  width: usize,
  rowStride: usize,
  columnStride: usize,
): void {
  let target = workspace<T>();
  for (let left: usize = 0; left < width; left += TILE_ROW_BYTES) {
    const contiguous = columnStride == sizeof<T>() && left + TILE_ROW_BYTES <= width;
    for (let k: usize = 0; k < depth; k++) {
      let source = panel + k * rowStride;
      if (contiguous) {
        v128.store(target, v128.load(source));
        v128.store(target, v128.load(source, VECTOR_BYTES), VECTOR_BYTES);
      } else {
        for (let lane: usize = 0; lane < TILE_ROW_BYTES; lane += sizeof<T>()) {
          store<T>(target + lane, left + lane < width ? load<T>(source) : <T>0);
          source += columnStride;
        }
      }
      target += TILE_ROW_BYTES;
    }
    panel += (TILE_ROW_BYTES / sizeof<T>()) * columnStride;
  }
}

/** Standard SIMD has no fused multiply-add, so this rounds twice, as JavaScript does. */
function addProduct<T>(sum: v128, x: v128, y: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(x, y));
}

/**
 * Multiplies four rows of a by one panel of b, into the tile of the product at `out0`. Float64
 * carries its sums on, as the textbook loop does. Float32 would drift that way, so it starts each
 * block from zero. Returns the next panel.
 */
function tile<T>(
  out0: usize,
  outStride: usize,
  row0: usize,
  row1: usize,
  row2: usize,
  row3: usize,
  panel: usize,
  depth: usize,
  resume: bool,
): usize {
  const out1 = out0 + outStride;
  const out2 = out1 + outStride;
  const out3 = out2 + outStride;
  const zero = v128.splat<T>(0);
  let left0 = zero;
  let left1 = zero;
  let left2 = zero;
  let left3 = zero;
  let right0 = zero;
  let right1 = zero;
  let right2 = zero;
  let right3 = zero;
  if (sizeof<T>() == sizeof<f64>() && resume) {
    left0 = v128.load(out0);
    left1 = v128.load(out1);
    left2 = v128.load(out2);
    left3 = v128.load(out3);
    right0 = v128.load(out0, VECTOR_BYTES);
    right1 = v128.load(out1, VECTOR_BYTES);
    right2 = v128.load(out2, VECTOR_BYTES);
    right3 = v128.load(out3, VECTOR_BYTES);
  }

  const end = panel + depth * TILE_ROW_BYTES;
  let entry = DISTANCES;
  do {
    const distance = load<usize>(entry) * sizeof<T>();
    const left = v128.load(panel);
    const right = v128.load(panel, VECTOR_BYTES);
    let x = v128.load_splat<T>(row0 + distance);
    left0 = addProduct<T>(left0, x, left);
    right0 = addProduct<T>(right0, x, right);
    x = v128.load_splat<T>(row1 + distance);
    left1 = addProduct<T>(left1, x, left);
    right1 = addProduct<T>(right1, x, right);
    x = v128.load_splat<T>(row2 + distance);
    left2 = addProduct<T>(left2, x, left);
    right2 = addProduct<T>(right2, x, right);
    x = v128.load_splat<T>(row3 + distance);
    left3 = addProduct<T>(left3, x, left);
    right3 = addProduct<T>(right3, x, right);
    entry += sizeof<i32>();
    panel += TILE_ROW_BYTES;
  } while (panel < end);

  if (sizeof<T>() == sizeof<f32>() && resume) {
    left0 = f32x4.add(left0, v128.load(out0));
    left1 = f32x4.add(left1, v128.load(out1));
    left2 = f32x4.add(left2, v128.load(out2));
    left3 = f32x4.add(left3, v128.load(out3));
    right0 = f32x4.add(right0, v128.load(out0, VECTOR_BYTES));
    right1 = f32x4.add(right1, v128.load(out1, VECTOR_BYTES));
    right2 = f32x4.add(right2, v128.load(out2, VECTOR_BYTES));
    right3 = f32x4.add(right3, v128.load(out3, VECTOR_BYTES));
  }
  v128.store(out0, left0);
  v128.store(out1, left1);
  v128.store(out2, left2);
  v128.store(out3, left3);
  v128.store(out0, right0, VECTOR_BYTES);
  v128.store(out1, right1, VECTOR_BYTES);
  v128.store(out2, right2, VECTOR_BYTES);
  v128.store(out3, right3, VECTOR_BYTES);
  return panel;
}

/**
 * Tiles overhang the last row and column. What they read there is stale, but it reaches only sums
 * that lie outside the product, and the largest block is whole tiles, so they stay in the heap.
 */
function multiplyBlock<T>(
  to: usize,
  rows: usize,
  depth: usize,
  columns: usize,
  a: usize,
  b: usize,
  bRowStride: usize,
  bColumnStride: usize,
  resume: bool,
): void {
  const size = sizeof<T>();
  const width = columns * size;
  const outStride = padded(width);
  pack<T>(b * size, depth, width, bRowStride * size, bColumnStride * size);
  const end = workspace<T>() + outStride * depth;
  const last = STARTS + rows * sizeof<i32>();
  let out = to * size;
  // Four rows of a stay in the first-level cache while the panels of b stream past.
  for (let entry = STARTS; entry < last; entry += TILE_ROWS * sizeof<i32>()) {
    const row0 = (a + load<usize>(entry)) * size;
    const row1 = (a + load<usize>(entry, 4)) * size;
    const row2 = (a + load<usize>(entry, 8)) * size;
    const row3 = (a + load<usize>(entry, 12)) * size;
    let panel = workspace<T>();
    do {
      panel = tile<T>(out, outStride, row0, row1, row2, row3, panel, depth, resume);
      out += TILE_ROW_BYTES;
    } while (panel < end);
    out += (TILE_ROWS - 1) * outStride;
  }
}

/** A row is moved in whole vectors, whose overhang ends within the padding that it leaves. */
function closeUp(to: usize, rows: usize, width: usize): void {
  if (width == padded(width)) return;
  for (let from = to; rows > 0; rows--, to += width, from += padded(width)) {
    for (let left: usize = 0; left < width; left += VECTOR_BYTES)
      v128.store(to + left, v128.load(from + left));
  }
}

// A module cannot export a generic function, so each element type gets wrappers.

// prettier-ignore
export function multiplyBlock32(
  to: usize, m: usize, p: usize, n: usize, a: usize, b: usize, bk: usize, bj: usize, resume: bool,
): void {
  multiplyBlock<f32>(to, m, p, n, a, b, bk, bj, resume);
}

// prettier-ignore
export function multiplyBlock64(
  to: usize, m: usize, p: usize, n: usize, a: usize, b: usize, bk: usize, bj: usize, resume: bool,
): void {
  multiplyBlock<f64>(to, m, p, n, a, b, bk, bj, resume);
}

export function closeUp32(at: usize, rows: usize, columns: usize): void {
  closeUp(at * sizeof<f32>(), rows, columns * sizeof<f32>());
}

export function closeUp64(at: usize, rows: usize, columns: usize): void {
  closeUp(at * sizeof<f64>(), rows, columns * sizeof<f64>());
}
