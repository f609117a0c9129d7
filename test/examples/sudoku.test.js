import { imap, indices, sel, update } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { run } from './run.js';

const { faults, printed, solved } = await run('sudoku');

test('prints no fault for the solved grid, and three for the spoilt one', () => {
  expect(printed).toContain('Faults: none');
  expect(printed).toContain(': row 5, column 8, box 6');
});

test('any one wrong cell spoils just its row, column and box', () => {
  for (const [i, j] of indices([9, 9])) {
    const box = 3 * Math.floor(i / 3) + Math.floor(j / 3);
    const spoilt = update(solved, [i, j], (sel(solved, [i, j]) % 9) + 1);
    expect(faults(spoilt)).toEqual([`row ${i + 1}`, `column ${j + 1}`, `box ${box + 1}`]);
  }
});

test('a cyclic Latin square fails in its boxes alone', () => {
  const latin = imap([9, 9], ([i, j]) => ((i + j) % 9) + 1);
  expect(faults(latin)).toEqual(Array.from({ length: 9 }, (_, k) => `box ${k + 1}`));
});
