// Callbacks against hand-written loops. This file needs no peer, and bench/browser.js runs it too.
import { along, at, finAdd, imap, imapLike, map, max, mean, pool, ranked } from '../library.js';
import { reduce, reshape, sel, sub, sum, transpose, zipWith } from '../library.js';
import { input } from '../inputs.js';
import * as loops from '../loops.js';
import { loop } from '../plain.js';

/** Chromium gives each result of a megabyte fresh pages, which cost more than any of the loops. */
const SIDE = globalThis.document ? 320 : 1000;
const SIZE = SIDE * SIDE;
const SQUARE = [SIDE, SIDE];
const ROWS = [SIZE / 64, 64];
const THIRDS = SQUARE.map((n) => n - (n % 3));

/** `ours` is given two arrays and makes the function to time. `byHand` is given a buffer, its shape and a second buffer. */
const row = (label, shape, limit, ours, byHand, dtype = 'float64') => ({
  name: `${label}, ${dtype === 'float64' ? '' : `${dtype}, `}${shape.join('×')}`,
  target: limit && ['loop', limit],
  prepare() {
    const [a, b] = [input(shape, dtype), input(shape, dtype)];
    return {
      ours: () => ours(a.array, b.array),
      peers: [loop(() => byHand(a.data, ...shape, b.data))],
    };
  },
});

// No two callbacks here have one text: those would share a copy of their loop, and be as slow as with none.
// prettier-ignore
export default [
  row('map of 2 * x + 1', SQUARE, 1.5, (a) => map(a, (x) => 2 * x + 1), loops.affine),
  row('map of 2 * x + 1', SQUARE, 1.5, (a) => map(a, (y) => 2 * y + 1, { dtype: 'float32' }), loops.affine32, 'float32'),
  row('map over a transposed view', SQUARE, 1.5, (a) => map(transpose(a), (same) => same), loops.transposed),
  row('zipWith of x * y + 1', SQUARE, 1.5, (a, b) => zipWith(a, b, (x, y) => x * y + 1), (a, m, n, b) => loops.multiplyAdd(a, b)),
  row('reduce by total + x * x', SQUARE, 1.5, (a) => reduce(a, (total, x) => total + x * x, 0), loops.sumOfSquares),

  row('imap of 2 * sel(a, [i, j]) + 1', SQUARE, 4, (a) => imap(SQUARE, ([i, j]) => 2 * sel(a, [i, j]) + 1), loops.affine),
  row('imap of 2 * sel(a, [i, j]) + 1', SQUARE, 4, (b) => imap(SQUARE, ([i, j]) => 2 * sel(b, [i, j]) + 1, { dtype: 'float32' }), loops.affine32, 'float32'),
  row('imap of 2 * at(a, [i, j]) + 1', SQUARE, 4, (a) => imap(SQUARE, ([i, j]) => 2 * at(a, [i, j]) + 1), loops.affine),
  row('imap of sel(a, [j, i])', SQUARE, 4, (a) => imap(SQUARE, ([i, j]) => sel(a, [j, i])), loops.transposed),
  row('imap of 2 * sel(v, i) + 1, level 1', [SIZE], 4, (a) => { const v = reshape(a, SIZE); return imap(SIZE, (i) => 2 * sel(v, i) + 1); }, loops.affine),
  row('imap of 2 * sel(a, [i]) + 1', [SIZE], 4, (a) => imap([SIZE], ([i]) => 2 * sel(a, [i]) + 1), loops.affine),
  ...[[SIDE / 10, SIDE / 10, 100], [SIDE / 40, 40, SIDE / 4, 4]].map((shape) =>
    row('imapLike of 2 * sel(a, ix) + 1', shape, shape.length < 4 ? 8 : undefined, (a) => imapLike(a, (ix) => 2 * sel(a, ix) + 1), loops.affine)),
  row('imapLike of 2 * sel(a, ix) + 1, level 3', SQUARE, undefined, (a) => { const tiled = reshape(a, [[SIDE / 2, 2], [SIDE / 2, 2]]); return imapLike(tiled, (ix) => 2 * sel(tiled, ix) + 1); }, loops.affine),
  row('four-point stencil by imap, sel and finAdd', SQUARE, 8, (a) =>
    imap([SIDE - 2, SIDE - 2], ([i, j]) => (
      sel(a, [finAdd(i, 0), finAdd(j, 1)]) + sel(a, [finAdd(i, 2), finAdd(j, 1)]) +
      sel(a, [finAdd(i, 1), finAdd(j, 0)]) + sel(a, [finAdd(i, 1), finAdd(j, 2)])) / 4), loops.stencil),

  row('pool by c => sum(c) / 4', SQUARE, 4, (a) => pool(a, [2, 2], (cell) => sum(cell) / 4), loops.pool2x2),
  row('pool by c => sum(c) / 9', THIRDS, undefined, (a) => pool(a, [3, 3], (cell) => sum(cell) / 9), loops.pool3x3),
  row('along(a, [1], r => sub(r, mean(r)))', ROWS, 4, (a) => along(a, [1], (r) => sub(r, mean(r))), loops.centred),
  row('ranked(a, 1, r => sub(r, mean(r)))', ROWS, 4, (a) => ranked(a, 1, (r) => sub(r, mean(r))), loops.centred),
  row('along(a, 0, mean, { keepdims })', ROWS, 1.25, (a) => along(a, 0, mean, { keepdims: true }), (data, m, n) => loops.columnSums(data, m, n).map((x) => x / m)),
  row('along(a, 0, max)', SQUARE, 1.25, (a) => along(a, 0, max), loops.columnMaxima),
];
