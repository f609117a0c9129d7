// Calls whose types are inferred from untyped data or from type parameters.

import assert from 'node:assert/strict';
import { add, type AnyAr, type Ar, argmax, array, astype, avgp, correlate } from 'leveled-arrays';
import { expectShape, eye, fromFlat, imapLike, map, matmul, mul, ones } from 'leveled-arrays';
import { type Shape, slice, sub, take, toNested, transpose } from 'leveled-arrays';

const a = array([
  [1, 2],
  [3, 4],
]);
const parsed = JSON.parse('[1, 0, 0, 1]');
const untyped = JSON.parse('0') || eye(2);

assert.deepEqual(toNested(matmul(a, fromFlat([2, 2], parsed))), toNested(a));
assert.deepEqual(toNested(matmul(a, expectShape(untyped, [2, 2]))), toNested(a));
assert.deepEqual([...avgp(transpose(untyped))], [0.5]);

const trace = <M extends number, N extends number>(x: Ar<2, number, [M, N]>) =>
  correlate(x, fromFlat([2, 2], parsed));
assert.deepEqual([...trace(a)], [5]);

const withAny = <A extends AnyAr<number>>(x: A, other: AnyAr<number>) => [
  add(x, other),
  sub(ones([2, 2]), x),
  mul(x, map(x, Math.sign)),
];
assert.deepEqual(
  withAny(a, eye(2)).map((x) => [...x]),
  [
    [2, 2, 3, 5],
    [0, -1, -2, -3],
    [1, 2, 3, 4],
  ],
);

function checkCorners<S extends Shape>(x: Ar<2, number, S>): void {
  assert.equal(JSON.stringify(map(take(x, [1, 1]), (y) => -y)), '{"shape":[1,1],"data":[-1]}');
  assert.equal(imapLike(take(x, [1, 2]), () => 0).size, 2);
  assert.equal(astype(slice(x, [1, 1], [1, 1]), 'float32').dtype, 'float32');
  assert.equal(String(argmax(take(x, [2, 1]))), '1,0');
}
checkCorners(a);
