// Checks a Sudoku. Rows and columns are the cells of level-2 cuts. Boxes are not runs of
// elements, so they take a level-3 cut, between the columns of [[3, 3], [3, 3]].

import type { AnyAr, Ar } from 'leveled-arrays';
import { array, nest, reshape, transpose, update } from 'leveled-arrays';

type Grid = Ar<2, number, [9, 9]>;

const isComplete = (group: AnyAr<number>) => [...group].sort().join() === '1,2,3,4,5,6,7,8,9';

/** The groups that do not hold each digit once, numbered from 1 in reading order. */
export function faults(grid: Grid): string[] {
  // prettier-ignore
  const tiled = reshape(grid, [[3, 3], [3, 3]]);
  const groups = {
    row: nest(grid, 1),
    column: nest(transpose(grid), 1),
    box: nest(tiled, [1, 1]),
  };
  return Object.entries(groups).flatMap(([name, cells]) =>
    [...cells].flatMap((group, k) => (isComplete(group) ? [] : [`${name} ${k + 1}`])),
  );
}

export const solved = array([
  [4, 8, 3, 7, 2, 6, 1, 5, 9],
  [7, 2, 6, 1, 5, 9, 4, 8, 3],
  [1, 5, 9, 4, 8, 3, 7, 2, 6],
  [8, 3, 7, 2, 6, 1, 5, 9, 4],
  [2, 6, 1, 5, 9, 4, 8, 3, 7],
  [5, 9, 4, 8, 3, 7, 2, 6, 1],
  [3, 7, 2, 6, 1, 5, 9, 4, 8],
  [6, 1, 5, 9, 4, 8, 3, 7, 2],
  [9, 4, 8, 3, 7, 2, 6, 1, 5],
]);

const verdict = (grid: Grid) => faults(grid).join(', ') || 'none';
console.log(`${solved}\n\nFaults: ${verdict(solved)}`);
console.log(`Faults with a 1 in row 5, column 8: ${verdict(update(solved, [4, 7], 1))}`);
