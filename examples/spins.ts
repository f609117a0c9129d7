// Coarse-grains a magnet exactly: from the joint distribution of a 4×4 lattice of Ising spins, finds
// that of one spin from each 2×2 block (decimation).
//
// The distribution has an axis for each spin, so its shape is the lattice itself, a 4×4 matrix of
// 2s, and it is at level 3. There a cut parts the first rows or columns of the lattice from the
// rest, and can never take every other one. As with pooling, the matrix must first be tiled as
// [[2, 2], [2, 2]]. That makes the shape a level-3 array, and so the distribution a level-4 one.
// (Level 3 gets the same cuts only by flattening the tiling to [2, 2, 2, 2], which no longer says
// which axes make up the lattice's rows and which its columns.)

import { array, div, dot, drop, imap, map, nest, reshape } from 'leveled-arrays';
import { sel, shaped, sum, take } from 'leveled-arrays';

const STATES = [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2] as const;
const LATTICE = shaped([4, 4], STATES);
// prettier-ignore
const TILED = shaped([[2, 2], [2, 2]], STATES);

// An index is a state of the whole lattice. Each pair of neighbours that agree lowers its energy.
const energy = imap(LATTICE, (state) => {
  const spins = map(array(state), (up) => 2 * up - 1);
  const vertical = dot(take(spins, [3, 4]), drop(spins, [1, 0]));
  const horizontal = dot(take(spins, [4, 3]), drop(spins, [0, 1]));
  return -(vertical + horizontal);
});

/** The joint distribution of the top-left spins of the four blocks. */
export function decimate(temperature: number) {
  const weights = map(energy, (e) => Math.exp(-e / temperature));
  const fine = reshape(div(weights, sum(weights)), TILED);
  const evenRows = map(nest(fine, [1, 1]), sum); // sums out the second row of each block
  const corners = map(nest(evenRows, [3, 1]), sum); // and then the second column
  // prettier-ignore
  return reshape(corners, [[2, 2], [2, 2]]);
}

console.log('temperature  chance that the four remaining spins agree');
for (const temperature of [1, 1.5, 2, 3, 5, 100]) {
  const coarse = decimate(temperature);
  // prettier-ignore
  const agree = sel(coarse, [[0, 0], [0, 0]]) + sel(coarse, [[1, 1], [1, 1]]);
  console.log(
    `${temperature}`.padStart(11),
    '',
    agree.toFixed(3),
    '#'.repeat(Math.round(40 * agree)),
  );
}
