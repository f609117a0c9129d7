// No export drops an argument or an option. The check comes before all others, so the arguments
// that a function does take can be left undefined.

import * as main from 'leveled-arrays';
import { add, array, eye, fromFlat, map, max, mean, reverse, sum, zeros } from 'leveled-arrays';
import * as containers from 'leveled-arrays/containers';
import * as einops from 'leveled-arrays/einops';
import { describe, expect, test } from 'vitest';
import { expectRefusal, refuses } from '../../support/refusals.js';

// `einsum` takes any number of arrays, and holds them to its pattern.
const functions = [main, containers, einops]
  .flatMap(Object.entries)
  .filter(([name, value]) => typeof value === 'function' && !/Error$|^einsum$/.test(name));

const a = eye(2);

describe.each(functions)('%s', (_, f) => {
  const after =
    (...surplus) =>
    () =>
      f(...Array(f.length), ...surplus);

  test('refuses an unknown option', () =>
    expectRefusal(after({ axes: 0 }), TypeError, /has no (option 'axes'|use for { axes: 0 })/));

  test('refuses surplus arguments', () => {
    for (const surplus of [[a], [[2, 2]], ['float32'], [true], [-1], [0, true], [{}, {}]])
      expectRefusal(after(...surplus), TypeError, /has no use for|the options are written/);
  });
});

refuses(TypeError, [
  [
    () => mean(a, { axis: 0 }),
    'mean takes 1 argument, and has no use for { axis: 0 }: to work along an axis, write along',
  ],
  [
    () => max(a, a),
    'no use for an array of shape [2, 2]: to work along an axis, write along(a, axis, f), or maximum(a, b)',
  ],
  [() => array([1, 2, 3, 4], [2, 2]), '[2, 2]: fromFlat takes a shape and a flat list'],
  [() => add(a, a, a), 'add takes 2 arguments'],
  [() => sum(a, 0, { keepdims: true }), 'has no use for 0'],
  [() => reverse(a, 0, [1]), 'has no use for [1]'],
  [() => map(a, Math.abs, { dType: 'uint8' }), "map has no option 'dType'"],
  [() => fromFlat(1, [1], { copy: 'no' }), "copy is true or false, not 'no'"],
]);

test('einsum refuses more than its pattern has terms for', () =>
  expectRefusal(() => einops.einsum('i j -> j', a, {}), main.ShapeError, 'for 1 array, not 2'));

test('what iteration adds is let through', () => {
  const named = { first: a };
  expect(sum(a, 'first', named)).toBe(2);
  expect([a, a].map(sum)).toEqual([2, 2]);
  expect(sum([a, a].reduce(add))).toBe(4);
  expect(sum(a, undefined)).toBe(2);
});

test('a limit: one surplus integer looks like the position that Array.from adds', () => {
  expect(sum(a, 0)).toBe(2);
  expect(zeros(2, 3).shape).toBe(2);
  expect(eye(2, 3).shape).toEqual([2, 2]);
  expect([...main.arange(3, 7)]).toEqual([0, 1, 2]);
  expect([...main.round(array([1.25]), 1)]).toEqual([1]);
  expect(main.stack([zeros([3])], 1).shape).toEqual([1, 3]);
});
