// Halves a picture of any even size. The compiler proves each reshape once, for all m and n.

import { forall, map, mean, mul, nest, pick, reshape } from 'leveled-arrays';
import { stack, transpose, zipWith } from 'leveled-arrays';

/** The paper's pooling: the mean of each 2×2 tile, by a level-3 cut. */
const average = forall([['2*m', '2*n']], ({ m, n }, plane) => {
  // prettier-ignore
  const tiled = reshape(plane, [[m, 2], [n, 2]]);
  const tiles = nest(tiled, [1, 1]); // [[m], [n]] outside, [[2], [2]] inside
  return reshape(map(tiles, mean), [m, n]);
});

/** Pools RGBA bytes. Colours are weighted by alpha, so that invisible ones do not bleed. */
export const halve = forall([['2*h', '2*w', 4]], ['h', 'w', 4], (_, picture) => {
  const alpha = pick(picture, 2, 3);
  const coverage = average(alpha);
  const colour = (plane: typeof alpha) =>
    zipWith(average(mul(plane, alpha)), coverage, (x, weight) => (weight > 0 ? x / weight : 0));
  const red = colour(pick(picture, 2, 0));
  const green = colour(pick(picture, 2, 1));
  const blue = colour(pick(picture, 2, 2));
  const pixels = transpose(stack([red, green, blue, coverage]), [1, 2, 0]);
  return map(pixels, Math.round, { dtype: 'uint8' });
});
