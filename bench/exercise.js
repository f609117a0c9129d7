// A library's loops are shared by the whole program, and slow down as they meet more callbacks and
// more kinds of buffer. This puts ours in that state before anything is timed.
import * as la from './library.js';

const NUMBERS = ['float64', 'float32', 'int32', 'int16', 'int8', 'uint32', 'uint16', 'uint8'];
const REDUCTIONS = [la.sum, la.mean, la.product, la.min, la.max];

/** `imap` has a loop for each of the first few ranks. */
function withIndices(a) {
  la.imapLike(a, (ix) => la.sel(a, ix));
  la.imapLike(a, (ix) => Number(la.at(a, ix)) / 3);
  la.imapLike(a, () => 1, { dtype: 'float32' });
}

function withAnyElements(a) {
  const { size } = a;
  for (const shape of [a.shape, size, [size], [4, 6, size / 24], [2, 2, 6, size / 24]])
    withIndices(la.reshape(a, shape));
  withIndices(la.embed(a));
  la.map(a, (x) => x, { dtype: a.dtype });
  la.map(a, String);
  la.zipWith(a, a, (x, y) => x === y);
  la.reduce(a, (count) => count + 1, 0);
  la.map(la.nest(a, 1), (row) => la.at(row, [0]));
  la.toFlat(la.transpose(a));
  la.concat(a, a, 1);
}

function withNumbers(a) {
  for (const reduction of REDUCTIONS) {
    reduction(a);
    la.pool(a, [2, 2], reduction);
    la.pool(a, [3, 3], reduction);
    la.pool(a, [2, 2], (cell) => reduction(cell));
    la.pool(a, [3, 2], (cell) => -reduction(cell));
    la.along(a, [0], reduction);
    la.along(a, [1], reduction);
    la.along(a, [1], (row) => la.add(row, reduction(row)));
  }
  for (const operation of [la.add, la.sub, la.mul, la.div]) {
    operation(a, a);
    operation(0.5, a);
  }
  la.avgp(a);
  la.dot(a, a);
  la.argmax(a);
  la.along(a, [1], (row) => la.argmin(row)[0] + la.dot(row, row));
  la.correlate(a, la.take(a, [3, 3]));
  la.matmul(a, la.transpose(a));
  la.matmul(la.take(a, [3, 3]), la.take(a, [3, 5]));
  la.matmul(la.take(a, [4, 4]), la.take(a, [4, 4]));
}

/** Far more callbacks than the library has copies of a loop. A few of them do much work. */
function withManyCallbacks() {
  const [small, large] = [
    [250, 400],
    [1000, 1000],
  ].map((shape) => la.ones(shape));
  for (let k = 0; k < 160; k++) {
    const a = k % 16 === 0 ? large : small;
    // The library tells callbacks apart by their text, so each needs a text of its own.
    const written = (text) => new Function('a', 'sel', `return ${text} + ${k}`)(a, la.sel);
    la.imapLike(a, written('([i, j]) => sel(a, [i, j])'));
    la.map(a, written('(x) => x'));
    la.zipWith(a, a, written('(x, y) => x * y'));
    la.reduce(a, written('(total, x) => total + x'), 0);
  }
}

export function exercise() {
  const base = la.imap([18, 72], ([i, j]) => (i * j) % 7);
  for (let round = 0; round < 3; round++) {
    for (const dtype of [...NUMBERS, 'generic', 'int64', 'uint64']) {
      const a = la.astype(base, dtype);
      for (const view of [a, la.transpose(a), la.reverse(a, 1)]) {
        withAnyElements(view);
        if (!dtype.endsWith('int64')) withNumbers(view);
      }
    }
  }
  withManyCallbacks();
}
