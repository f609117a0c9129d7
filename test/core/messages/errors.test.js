import { at, IndexError, reshape, ShapeError, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';

test.each([
  [
    'ShapeError',
    ShapeError,
    IndexError,
    () => reshape(zeros(6), 8),
    'cannot reshape 6 elements into 8',
  ],
  [
    'IndexError',
    IndexError,
    ShapeError,
    () => at(zeros([2, 3]), [0, 3]),
    'index 3 is out of bounds for axis 1 of size 3',
  ],
])('%s is told apart by class and by name', (name, Failure, Other, run, message) => {
  expect(run).toThrow(Failure);
  expect(run).not.toThrow(Other);
  expect(run).toThrow(expect.objectContaining({ name, message }));
  expect(Failure.prototype).toBeInstanceOf(Error);
});
