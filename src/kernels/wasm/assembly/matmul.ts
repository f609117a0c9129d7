// The `Kernel` of ../../matmul/kernel.ts. The build defines AREA from that file.
//
// The product is computed one tile at a time. A tile is four rows by two vectors: its eight sums
// and their operands fit the sixteen vector registers of x86-64, and eight independent additions
// hide one another's latency.

const VECTOR_BYTES: usize = 16;
const TILE_ROWS: usize = 4;
const TILE_ROW_BYTES: usize = 2 * VECTOR_BYTES;

/** The address of one of the four areas of the heap: a, b, b packed, and the product. */
function area<T>(index: usize): usize {
  return index * AREA * sizeof<T>();
}

/**
 * Rearranges b into panels one tile wide, each in the order in which a tile reads it. The last
 * panel is padded with zeros. Strides and widths are in bytes, here and below.
 */
function pack<T>(depth: usize, width: usize, rowStride: usize, columnStride: usize): void {
  let panel = area<T>(1);
  let target = area<T>(2);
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

/** Multiplies four rows of a by one panel of b, into the tile of the product at `out0`. */
function tile<T>(
  out0: usize,
  outStride: usize,
  a: usize,
  aRowStride: usize,
  aColumnStride: usize,
  panel: usize,
  depth: usize,
  resume: bool,
): void {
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
  if (resume) {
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
  do {
    const left = v128.load(panel);
    const right = v128.load(panel, VECTOR_BYTES);
    let x = v128.load_splat<T>(a);
    left0 = addProduct<T>(left0, x, left);
    right0 = addProduct<T>(right0, x, right);
    x = v128.load_splat<T>(a + aRowStride);
    left1 = addProduct<T>(left1, x, left);
    right1 = addProduct<T>(right1, x, right);
    x = v128.load_splat<T>(a + 2 * aRowStride);
    left2 = addProduct<T>(left2, x, left);
    right2 = addProduct<T>(right2, x, right);
    x = v128.load_splat<T>(a + 3 * aRowStride);
    left3 = addProduct<T>(left3, x, left);
    right3 = addProduct<T>(right3, x, right);
    a += aColumnStride;
    panel += TILE_ROW_BYTES;
  } while (panel < end);

  v128.store(out0, left0);
  v128.store(out1, left1);
  v128.store(out2, left2);
  v128.store(out3, left3);
  v128.store(out0, right0, VECTOR_BYTES);
  v128.store(out1, right1, VECTOR_BYTES);
  v128.store(out2, right2, VECTOR_BYTES);
  v128.store(out3, right3, VECTOR_BYTES);
}

/**
 * Tiles overhang the last row and column. What they read there is stale, but it reaches only sums
 * that lie outside the product, and SIDE is a whole number of tiles, so they stay in their area.
 */
function multiplyBlock<T>(
  rows: usize,
  depth: usize,
  columns: usize,
  aRowStride: usize,
  aColumnStride: usize,
  bRowStride: usize,
  bColumnStride: usize,
  resume: bool,
): usize {
  const size = sizeof<T>();
  const width = columns * size;
  const outStride = (width + TILE_ROW_BYTES - 1) & ~(TILE_ROW_BYTES - 1);
  pack<T>(depth, width, bRowStride * size, bColumnStride * size);
  // Four rows of a stay in the first-level cache while the panels of b stream past.
  for (let top: usize = 0; top < rows; top += TILE_ROWS) {
    for (let left: usize = 0; left < width; left += TILE_ROW_BYTES) {
      tile<T>(
        area<T>(3) + top * outStride + left,
        outStride,
        area<T>(0) + top * aRowStride * size,
        aRowStride * size,
        aColumnStride * size,
        area<T>(2) + left * depth,
        depth,
        resume,
      );
    }
  }
  return outStride / size;
}

// A module cannot export a generic function, so each element type gets a wrapper.

// prettier-ignore
export function float32(
  m: usize, p: usize, n: usize, ai: usize, ak: usize, bk: usize, bj: usize, resume: bool,
): usize {
  return multiplyBlock<f32>(m, p, n, ai, ak, bk, bj, resume);
}

// prettier-ignore
export function float64(
  m: usize, p: usize, n: usize, ai: usize, ak: usize, bk: usize, bj: usize, resume: bool,
): usize {
  return multiplyBlock<f64>(m, p, n, ai, ak, bk, bj, resume);
}

