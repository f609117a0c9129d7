// Four functions from the paper. Each is proved once, for all sizes, as it is there.

import { array, dimAdd, finAdd, finMul, forall, imap, isFin, map } from 'leveled-arrays';
import { nest, param, reshape, sel, sum, transpose, vector } from 'leveled-arrays';

export const cons = forall([param.value<number>(), 'n'], ({ n }, x, v) =>
  imap(dimAdd(n, 1), (i) => {
    const before = i - 1;
    return isFin(n, before) ? sel(v, before) : x;
  }),
);

// prettier-ignore
export const matmul = forall([['m', 'p'], ['p', 'n']], ({ m, p, n }, a, b) =>
  imap([m, n], ([i, j]) => sum(imap(p, (k) => sel(a, [i, k]) * sel(b, [k, j])))));

/** The paper proves two theorems for this index. Here its bounds follow from the types. */
// prettier-ignore
export const avgpDirect = forall([['2*m', '2*n']], ({ m, n }, a) =>
  imap([m, n], ([i, j]) =>
    sum(imap([2, 2], ([k, l]) => sel(a, [finAdd(finMul(i, 2), k), finAdd(finMul(j, 2), l)]))) / 4));

/** The same with no index, by a level-3 cut. */
// prettier-ignore
export const avgp = forall([['2*m', '2*n']], ({ m, n }, a) =>
  reshape(map(nest(reshape(a, [[m, 2], [n, 2]]), [1, 1]), (tile) => sum(tile) / 4), [m, n]));

// prettier-ignore
const a = array([[1, 2, 5, 6], [3, 4, 7, 8]]);
console.log(`a: ${a}\n`);
console.log(`avgp(a): ${avgp(a)}\n`);
console.log(`avgpDirect(a): ${avgpDirect(a)}\n`);
console.log(`matmul(a, transpose(a)): ${matmul(a, transpose(a))}\n`);
console.log(`cons(1, vector([2, 3])): ${cons(1, vector([2, 3]))}`);
