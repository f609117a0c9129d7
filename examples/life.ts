// Conway's Game of Life on a torus of any size: what leaves at one edge comes back at the other.

import { along, finMod, forall, fromFlat, imap, sel, stack } from 'leveled-arrays';

export const step = forall([['h', 'w']], ['h', 'w'], ({ h, w }, board) =>
  imap([h, w], ([y, x]) => {
    const self = sel(board, [y, x]);
    let neighbours = -self;
    for (const down of [-1, 0, 1]) {
      for (const right of [-1, 0, 1])
        neighbours += sel(board, [finMod(h, y + down), finMod(w, x + right)]);
    }
    return neighbours === 3 || (neighbours === 2 && self === 1) ? 1 : 0;
  }),
);

export function parse(rows: string[]) {
  const cells = Array.from(rows.join(''), (mark) => Number(mark === '#'));
  return fromFlat([rows.length, rows[0].length], cells);
}

export const draw = forall([['h', 'w']], (_, board) =>
  along(board, [1], (row) => Array.from(row, (cell) => (cell ? '#' : '.')).join('')),
);

const history = [parse(['......', '...#..', '....#.', '..###.', '......'])];
for (let time = 0; time < 8; time++) history.push(step(history[time]));

console.log('A glider moves one cell down and right in four generations, and crosses the edges:\n');
const film = along(stack(history.map(draw)), [0], (frames) => [...frames].join('  '));
console.log([...film].join('\n'));
