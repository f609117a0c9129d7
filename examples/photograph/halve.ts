// Halves a picture of any even size. The compiler proves each reshape for all m and n.

import type { Ar, Dim } from 'leveled-arrays';
import { dimDiv, map, mean, mul, nest, pick, reshape } from 'leveled-arrays';
import { stack, transpose, zipWith } from 'leveled-arrays';

type Plane = Ar<2, number, [Dim<'2*m'>, Dim<'2*n'>]>;
type Picture = Ar<2, number, [Dim<'2*m'>, Dim<'2*n'>, 4]>;

/** The paper's pooling: the mean of each 2×2 tile, by a level-3 cut. */
function average(plane: Plane): Ar<2, number, [Dim<'m'>, Dim<'n'>]> {
  const m = dimDiv(plane.shape[0], 2);
  const n = dimDiv(plane.shape[1], 2);
  // prettier-ignore
  const tiled = reshape(plane, [[m, 2], [n, 2]]);
  const tiles = nest(tiled, [1, 1]); // [[m], [n]] outside, [[2], [2]] inside
  return reshape(map(tiles, mean), [m, n]);
}

/** Pools RGBA bytes. Colours are weighted by alpha, so that invisible ones do not bleed. */
export function halve(picture: Picture): Ar<2, number, [Dim<'m'>, Dim<'n'>, 4]> {
  const alpha = pick(picture, 2, 3);
  const coverage = average(alpha);
  const colour = (plane: Plane) =>
    zipWith(average(mul(plane, alpha)), coverage, (x, weight) => (weight > 0 ? x / weight : 0));
  const red = colour(pick(picture, 2, 0));
  const green = colour(pick(picture, 2, 1));
  const blue = colour(pick(picture, 2, 2));
  const pixels = transpose(stack([red, green, blue, coverage]), [1, 2, 0]);
  return map(pixels, Math.round, { dtype: 'uint8' });
}
