// The 21 tasks of Sasha Rush's Tensor Puzzles, each for any size, with the whole library to hand.

import * as la from 'leveled-arrays';
import { forall, param } from 'leveled-arrays';
import { einsum } from 'leveled-arrays/einops';

const n = param.size('n');

/** A vector of ones. */
export const ones = forall([n], ['n'], ({ n }) => la.ones([n]));

/** The total, as a vector of one. */
export const sum = forall([['n']], [1], (_, a) => la.along(a, 0, la.sum, { keepdims: true }));

/** Every product of an element of each. */
export const outer = forall([['m'], ['n']], ['m', 'n'], (_, a, b) => einsum('i, j -> i j', a, b));

/** The main diagonal. */
export const diag = forall([['n', 'n']], ['n'], ({ n }, a) =>
  la.imap([n], ([i]) => la.sel(a, [i, i])),
);

/** Ones on the diagonal. */
export const eye = forall([n], ['n', 'n'], ({ n }) => la.imap([n, n], ([i, j]) => Number(i === j)));

/** Ones on the diagonal and above it. */
export const triu = forall([n], ['n', 'n'], ({ n }) => la.imap([n, n], ([i, j]) => Number(i <= j)));

/** Running totals. */
export const cumsum = forall([['n']], ['n'], (_, a) => la.cumsum(a, 0));

/** Each element less the one before it, and the first as it is. */
export const diff = forall([['n']], ['n'], ({ n }, a) =>
  la.sub(a, la.take(la.pad(a, [1], [0], 0), [n])),
);

/** Two vectors as the rows of a matrix. */
export const vstack = forall([['n'], ['n']], [2, 'n'], (_, a, b) => la.stack([a, b]));

/** One step to the left, round the end. */
export const roll = forall([['n']], ['n'], (_, a) => la.roll(a, 0, -1));

/** Back to front. */
export const flip = forall([['n']], ['n'], (_, a) => la.reverse(a, 0));

/** The chosen elements first, and then zeros. */
export const compress = forall(
  [param.array(['n'], param.value<boolean>()), ['n']],
  ['n'],
  ({ n }, mask, a) => la.paste(la.zeros([n]), [0], la.filter(a, mask)),
);

/** Cut or filled with zeros to another length. */
export const padTo = forall([['m'], n], ['n'], ({ m, n }, a) =>
  la.imap([n], ([i]) => {
    const from: number = i;
    return la.isFin(m, from) ? la.sel(a, [from]) : 0;
  }),
);

/** Each row as far as its own length, and zeros after. */
export const sequenceMask = forall([['m', 'n'], ['m']], ['m', 'n'], ({ n }, a, lengths) =>
  la.where(la.lt(...la.broadcast(la.arange(n), la.unsqueeze(lengths, 1))), a, 0),
);

/** How often each index occurs. */
export const bincount = forall([n, param.array(['k'], param.index('n'))], ['n'], ({ n }, _, bins) =>
  la.scatterAdd(n, bins, 1),
);

/** The total of the values that are sent to each index. */
export const scatterAdd = forall(
  [n, param.array(['k'], param.index('n')), ['k']],
  ['n'],
  ({ n }, _, bins, values) => la.scatterAdd(n, bins, values),
);

/** The rows, end to end. */
export const flatten = forall([['m', 'n']], ['m*n'], (_, a) => la.flatten(a));

/** Even steps from one number to another. */
export const linspace = forall([[1], [1], n], ['n'], ({ n }, from, to) =>
  la.linspace(la.sel(from, [0]), la.sel(to, [0]), n),
);

/** 1 above zero, 0 below it, and the second vector's element at zero. */
export const heaviside = forall([['n'], ['n']], ['n'], (_, a, atZero) =>
  la.where(la.eq(a, 0), atZero, la.where(la.gt(a, 0), 1, 0)),
);

/** The vector as every row. */
export const repeat = forall([['m'], n], ['n', 'm'], ({ m, n }, a) => la.broadcastTo(a, [n, m]));

/** How many of the rising edges each element has reached. */
export const bucketize = forall([['n'], ['k']], ['n'], (_, a, edges) =>
  la.map(a, (x) => la.count(la.le(edges, x))),
);
