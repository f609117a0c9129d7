// Conway's Game of Life on a board of any size, with dead cells beyond the edge.

import type { Ar, Dim } from 'leveled-arrays';
import { along, expectShape, fromFlat, map, pad, sel, stack, sum, windows } from 'leveled-arrays';

type Board = Ar<2, number, [Dim<'h'>, Dim<'w'>]>;

/** Padding gives [h+2, w+2], which has [h, w] windows: the compiler does that sum. */
export function step(board: Board): Board {
  return map(windows(pad(board, [1, 1], [1, 1], 0), [3, 3]), (around) => {
    const self = sel(around, [1, 1]);
    const neighbours = sum(around) - self;
    return neighbours === 3 || (neighbours === 2 && self === 1) ? 1 : 0;
  });
}

export function parse(rows: string[]): Board {
  const cells = Array.from(rows.join(''), (mark) => Number(mark === '#'));
  return expectShape(fromFlat([rows.length, rows[0].length], cells), ['h', 'w']);
}

export const draw = (board: Board) =>
  along(board, [1], (row) => Array.from(row, (cell) => (cell ? '#' : '.')).join(''));

const history = [parse(['.#....', '..#...', '###...', '......', '......'])];
for (let time = 0; time < 8; time++) history.push(step(history[time]));

console.log('A glider moves one cell down and right in four generations:\n');
const film = along(stack(history.map(draw)), [0], (frames) => [...frames].join('  '));
console.log([...film].join('\n'));
