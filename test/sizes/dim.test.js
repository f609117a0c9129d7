import {
  add,
  dim,
  dimAdd,
  dimDiv,
  dimMul,
  dimSub,
  expectShape,
  eye,
  imap,
  IndexError,
  matmul,
  ones,
  reshape,
  sel,
  ShapeError,
} from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, integer } from '../support/arbitraries.js';
import { expectRefusal, NOT_INTEGERS, refuses } from '../support/refusals.js';

test('a named size is its plain number', () => {
  expect([dim('n', 4), dim('_batch2', 0), dim('n', -0)]).toEqual([4, 0, 0]);
});

test('size arithmetic is that of the naturals', () =>
  forAll((g) => {
    const [m, n] = [dim('m', integer(g, 0, 2 ** 26)), dim('n', integer(g, 1, 2 ** 26))];
    expect([dimAdd(m, n), dimMul(m, n)]).toEqual([m + n, m * n]);
    expect([dimSub(m + n, n), dimDiv(m * n, n)]).toEqual([m, m]);
  }));

test.each(['', '2n', 'a b', 'n+1', 'é', 3, undefined])('%o is no name', (name) =>
  expectRefusal(() => dim(name, 1), ShapeError, 'is not a name: use letters, digits and _'),
);

test.each([[-1, '-1'], ...NOT_INTEGERS])('%o is no size', (n, text) => {
  const words = `size ${text} is not a natural number`;
  expectRefusal(() => dim('rows', n), ShapeError, `${words}, so it cannot be named rows`);
  for (const f of [dimAdd, dimSub, dimMul, dimDiv]) {
    expectRefusal(() => f(n, 1), ShapeError, words);
    expectRefusal(() => f(1, n), ShapeError, words);
  }
});

refuses(ShapeError, [
  [() => dimSub(dim('h', 1), 2), 'cannot subtract 2 from size 1'],
  [() => dimDiv(dim('h', 7), 2), 'cannot divide size 7 exactly by 2'],
  [() => dimDiv(0, 0), 'cannot divide size 0 exactly by 0'],
  [() => dimMul(2 ** 30, 2 ** 30), 'exceeds the limit of 2^53 - 1'],
  [() => dimAdd(2 ** 53 - 1, 1), 'size 9007199254740992 exceeds the limit'],
]);

describe('one name given two values is an error wherever they meet', () => {
  const [two, three] = [dim('n', 2), dim('n', 3)];

  refuses(ShapeError, [
    [() => add(ones(two), ones(three)), 'cannot add shapes 2 and 3'],
    [() => matmul(eye(two), eye(three)), 'inner sizes 2 and 3 differ'],
    [() => reshape(eye(two), dimMul(three, three)), 'cannot reshape 4 elements into 9'],
    [() => expectShape(ones([two, three]), ['n', 'n']), 'size n cannot be both 2 and 3'],
  ]);

  refuses(IndexError, [
    [
      () => imap([three], ([i]) => sel(eye(two), [0, i])),
      'index 2 is out of bounds for axis 1 of size 2',
    ],
  ]);
});
