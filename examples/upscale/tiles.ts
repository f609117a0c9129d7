// Doubling a picture a tile at a time, so that only its bytes are ever held whole.

import { type Ar, dimMul, forall, fromFlat, param, paste, prod, slice } from 'leveled-arrays';
import { toFlat, zeros } from 'leveled-arrays';

type Patch = Ar<2, number, [number, number, 3]>;

export interface Tiling {
  /** Gives bytes. */
  double: (patch: Patch) => Patch;
  /** How far `double` looks from a pixel. With such a margin round each tile, no seam shows. */
  reach: number;
  /** The longest side of a tile. */
  side: number;
  /** Told after each tile what share of the picture is done. */
  onProgress?: (share: number) => void;
}

/** Cuts an axis into even spans. Each has a margin, but not beyond the ends of the axis. */
function spans(extent: number, { side, reach }: Tiling) {
  const count = Math.ceil(extent / side);
  return Array.from({ length: count }, (_, k) => {
    const [start, end] = [k, k + 1].map((cut) => Math.floor((cut * extent) / count));
    const from = Math.max(start - reach, 0);
    return { start, size: end - start, from, seen: Math.min(end + reach, extent) - from };
  });
}

export const inTiles = forall(
  [['h', 'w', 3], param.value<Tiling>()],
  ['2*h', '2*w', 3],
  ({ h, w }, picture, tiling) => {
    const shape = [dimMul(2, h), dimMul(2, w), 3] as const;
    // Strips follow one another in row-major order, so they are written straight into the result.
    const bytes = new Uint8Array(prod(shape));
    for (const y of spans(h, tiling)) {
      let strip = zeros([2 * y.size, shape[1], 3], { dtype: 'uint8' });
      for (const x of spans(w, tiling)) {
        const large = tiling.double(slice(picture, [y.from, x.from, 0], [y.seen, x.seen, 3]));
        const margin = [2 * (y.start - y.from), 2 * (x.start - x.from), 0] as const;
        const tile = slice(large, margin, [2 * y.size, 2 * x.size, 3]);
        strip = paste(strip, [0, 2 * x.start, 0], tile);
        tiling.onProgress?.((y.start * w + y.size * (x.start + x.size)) / (h * w));
      }
      bytes.set(toFlat(strip, 'uint8'), 2 * y.start * shape[1] * 3);
    }
    return fromFlat(shape, bytes, { copy: false });
  },
);
