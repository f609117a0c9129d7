// Exports handed straight to JavaScript's iteration methods, which add an index and the list.

import { deepStrictEqual as same } from 'node:assert';
import * as la from 'leveled-arrays';
import * as con from 'leveled-arrays/containers';

type Matrix = la.Ar<2, number, [2, 2]>;
const list: Matrix[] = [
  la.array([
    [1, 2],
    [3, 4],
  ]),
  la.eye(2),
];
const sizes: number[] = [2, 3];
const shapes: [2, 1][] = [[2, 1]];
const flat = (arrays: la.AnyAr<unknown>[]): unknown[][] => arrays.map((a) => [...a]);

same(list.map(la.sum), [10, 2]);
same(Array.from(list, la.sum), [10, 2]);
same(list.map(la.mean), [2.5, 0.5]);
same(list.map(la.product), [24, 0]);
same(list.map(la.min), [1, 0]);
same(list.map(la.max), [4, 1]);
same(list.map(la.argmax), [
  [1, 1],
  [0, 0],
]);
same(list.map(la.argmin), [
  [0, 0],
  [0, 1],
]);
same(list.map(la.toNested) satisfies number[][][], [
  [
    [1, 2],
    [3, 4],
  ],
  [
    [1, 0],
    [0, 1],
  ],
]);
same(
  list.map(la.toStrided).map(({ stride }) => stride),
  [
    [2, 1],
    [2, 1],
  ],
);
same(flat(list.map(la.erase)), flat(list));
same(flat(list.map(la.embed)), flat(list));
same(flat(list.map(la.avgp) satisfies la.Ar<2, number, [1, 1]>[]), [[2.5], [0.5]]);
same(flat(list.map(la.mul)), [
  [0, 0, 0, 0],
  [1, 0, 0, 1],
]);
new Map(list.map((a, k) => [`matrix ${k}`, a])).forEach(la.sum);
new Set(list).forEach(la.sum);

same([...(list.reduce(la.add) satisfies Matrix)], [2, 2, 3, 5]);
same([...list.reduce(la.plus)], [2, 2, 3, 5]);
same([...list.reduce(la.sub)], [0, 2, 3, 3]);
same([...list.reduce(la.mul)], [1, 0, 0, 4]);
same([...list.reduceRight(la.div)], [1, 0, 0, 0.25]);
same([...(list.reduce(la.matmul) satisfies Matrix)], [1, 2, 3, 4]);
same([...la.reduce(la.nest(list[0], 1), la.add, la.zeros([2]))], [4, 6]);
same(sizes.reduce(la.dimMul), 6);
same(sizes.reduce(la.dimAdd), 5);

same(flat(sizes.map(la.zeros) satisfies la.Ar<1, number, number>[]), [
  [0, 0],
  [0, 0, 0],
]);
same(flat(Array.from(sizes, la.ones) satisfies la.Ar<1, number, number>[]), [
  [1, 1],
  [1, 1, 1],
]);
same(flat(shapes.map(la.zeros) satisfies la.Ar<2, number, [2, 1]>[]), [[0, 0]]);
same(flat(shapes.map(la.ones) satisfies la.Ar<2, number, [2, 1]>[]), [[1, 1]]);
same(flat(sizes.map(la.fill) satisfies la.Ar<1, number, number>[]), [
  [0, 0],
  [1, 1, 1],
]);
same((sizes.map(la.eye) satisfies la.Ar<2, number, [number, number]>[]).map(la.sum), [2, 3]);
same(flat(sizes.map(la.iota)), [
  [0, 1],
  [0, 1, 2],
]);
same(flat(sizes.map(la.scalar) satisfies la.Ar<0, number, null>[]), [[2], [3]]);
same(flat([sizes].map(la.array) satisfies la.Ar<2, number, [number]>[]), [[2, 3]]);
same(flat(Array.from([sizes], la.array)), [[2, 3]]);
same(
  [sizes].map(la.vector).map(({ shape }) => shape),
  [2],
);
same(shapes.map(la.prod) satisfies 2[], [2]);
same(shapes.map(la.cuts)[0].length, 3);
same(
  [...shapes.map(la.indices)[0]],
  [
    [0, 0],
    [1, 0],
  ],
);
same([...sizes.map(la.range)[0]], [0, 1]);
same(sizes.map(la.fin), [0, 1]);
same(flat([list].map(la.stack) satisfies la.Ar<2, number, [number, 2, 2]>[]), [
  [1, 2, 3, 4, 1, 0, 0, 1],
]);
same(flat(Array.from([list], la.stack)), [[1, 2, 3, 4, 1, 0, 0, 1]]);
same(flat([la.blocks(list[0], [1, 2])].map(la.unblocks)), [[1, 2, 3, 4]]);
same(flat([{ data: sizes, shape: [2] }].map(la.fromStrided)), [[2, 3]]);
same(flat(list.map(con.fromAr).map(con.toAr) as la.AnyAr<number>[]), flat(list));

same(
  [...la.map(la.vector(sizes), la.zeros)].map(({ size }) => size),
  [2, 3],
);
same([...la.imap(3, la.ones)].map(la.sum), [0, 1, 2]);
same([...la.map(la.nest(list[0], 1), la.max)], [2, 4]);
same([...la.along(list[0], [0], la.mean)], [2, 3]);
same([...la.ranked(list[0], 1, la.sum)], [3, 7]);
same([...la.pool(list[0], [1, 2], la.product)], [2, 12]);
same([...la.zipWith(la.nest(list[0], 1), la.nest(list[1], 1), la.dot)], [1, 4]);
same(flat([...la.zipWith(la.vector([1, 2]), la.vector([7, 8]), la.fill)]), [[7], [8, 8]]);
