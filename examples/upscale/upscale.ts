import { astype, clip, forall, param, round } from 'leveled-arrays';
import { network, REACH, WEIGHTS } from './network.ts';
import { inTiles } from './tiles.ts';

/** A layer's output for such a tile takes 8 MB, and the margins add a quarter to the work. */
const SIDE = 160;

/** Doubles RGB bytes, and reports what share is done as it goes. */
export const upscale = forall(
  [['h', 'w', 3], WEIGHTS, param.value<(share: number) => void>()],
  ['2*h', '2*w', 3],
  (_, picture, weights, onProgress) =>
    inTiles(picture, {
      double: (patch) =>
        astype(round(clip(network(astype(patch, 'float32'), weights), 0, 255)), 'uint8'),
      reach: REACH,
      side: SIDE,
      onProgress,
    }),
);
