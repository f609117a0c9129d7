import fc from 'fast-check';
import { array, toNested } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { run } from './run.js';

const { draw, parse, printed, step } = await run('life');

test('a blinker turns across the edge, and a block in the four corners stays', () => {
  const after = (rows) => [...draw(step(parse(rows)))];
  expect(after(['.###.', '.....', '.....', '.....'])).toEqual(['..#..', '..#..', '.....', '..#..']);
  expect(after(['#..#', '....', '....', '#..#'])).toEqual(['#..#', '....', '....', '#..#']);
});

test('the printed glider moves one cell down and right in four generations', () => {
  const lines = printed.split('\n').slice(2);
  const frame = (time) => lines.map((line) => line.split('  ')[time]);
  expect(frame(0)).toEqual(['......', '...#..', '....#.', '..###.', '......']);
  expect(frame(4)).toEqual(['......', '......', '....#.', '.....#', '...###']);
  expect(frame(8)).toEqual(['#...##', '......', '......', '.....#', '#.....']);
});

test('agrees with counting neighbours on any torus', () => {
  const boards = fc.integer({ min: 1, max: 7 }).chain((width) => {
    const row = fc.array(fc.nat(1), { minLength: width, maxLength: width });
    return fc.array(row, { minLength: 1, maxLength: 7 });
  });
  const agrees = fc.property(boards, (rows) => {
    const next = (self, i, j) => {
      let count = -self;
      for (const y of [i - 1, i, i + 1])
        for (const x of [j - 1, j, j + 1]) count += rows.at(y % rows.length).at(x % rows[0].length);
      return count === 2 ? self : Number(count === 3);
    };
    const expected = rows.map((row, i) => row.map((self, j) => next(self, i, j)));
    expect(toNested(step(array(rows)))).toEqual(expected);
  });
  fc.assert(agrees);
});
