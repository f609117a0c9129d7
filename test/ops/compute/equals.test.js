import {
  array,
  equals,
  eye,
  fill,
  fromFlat,
  iota,
  nest,
  ones,
  scalar,
  vector,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, someArray, someShape } from '../../support/arbitraries.js';

test('an array equals its copy, and not one that differs at one index', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { least: 1 }));
    const values = [...x.array];
    expect(equals(x.array, fromFlat(x.shape, values))).toBe(true);
    const changed = values.with(integer(g, 0, values.length - 1), 0.3);
    expect(equals(x.array, fromFlat(x.shape, changed))).toBe(false);
  }));

test.each([
  ['NaN and NaN', true, vector([NaN]), vector([NaN])],
  ['0 and -0', true, vector([0]), vector([-0])],
  ['two dtypes', true, vector([1]), vector(Uint8Array.of(1))],
  ['two empty arrays', true, zeros([0, 2]), fill([0, 2], 'x')],
  ['lists as elements', true, iota([2, 2]), iota([2, 2])],
  ['a nest and its copy', true, nest(eye(2), 1), fromFlat([2], [array([1, 0]), array([0, 1])])],
  ['two levels', false, ones(2), ones([2])],
  ['a scalar and rank 0', false, scalar(1), ones([])],
  ['two shapes', false, ones([2, 3]), ones([3, 2])],
  ['two arrangements', false, ones([[2, 3]]), ones([[2], [3]])],
  ['two empty shapes', false, zeros([0, 2]), zeros([0, 3])],
  ['cells that differ', false, nest(eye(2), 1), nest(ones([2, 2]), 1)],
  ['cells at two levels', false, scalar(ones(1)), scalar(ones([1]))],
  ['lists of two lengths', false, scalar([1]), scalar([1, 2])],
  ['a number and its text', false, scalar(1), scalar('1')],
  ['two objects', false, scalar({}), scalar({})],
])('%s: %s', (_, same, a, b) => expect([equals(a, b), equals(b, a)]).toEqual([same, same]));

test('cyclic lists are compared in finite time', () => {
  const loop = (head) => {
    const list = [head];
    list.push(list);
    return scalar(list);
  };
  expect([equals(loop(1), loop(1)), equals(loop(1), loop(2))]).toEqual([true, false]);
});
