// What only a JavaScript caller or an unknown size can get wrong, and the limits. The type tests
// have the refusals that the compiler shares.

import { array, astype, broadcastTo, eye, ones, ShapeError, zeros } from 'leveled-arrays';
import * as einops from 'leveled-arrays/einops';
import { describe, expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import { expectRefusal, NOT_INTEGERS, refuses, withHole } from '../support/refusals.js';
import { upTo } from '../support/shapes.js';

const { einsum, pack, rearrange, reduce, repeat, unpack } = einops;
const a = eye(2);

const CALLS = {
  rearrange: (...more) => rearrange(a, 'i j -> j i', ...more),
  repeat: (...more) => repeat(a, 'i j -> j i', ...more),
  reduce: (...more) => reduce(a, 'i j -> j', 'sum', ...more),
};

describe.each(Object.entries(CALLS))('the sizes of %s', (name, call) => {
  test('are the last argument', () => {
    for (const surplus of [a, {}, 0, true])
      expectRefusal(() => call({}, surplus), TypeError, /takes \d arguments, and has no use for/);
  });

  test('are a record', () => {
    for (const sizes of [2, 'i', null, [2], a, new Map([['i', 2]]), () => 2])
      expectRefusal(
        () => call(sizes),
        TypeError,
        `in ${name}, the sizes are written like { h: 2 }`,
      );
  });

  test('have only names of the pattern', () => {
    for (const key of ['k', 'dtype', '...', '1', 'toString'])
      expectRefusal(
        () => call({ [key]: 2 }),
        ShapeError,
        `'${key}' is given a size, but is no name`,
      );
  });

  test('are naturals, or are left out', () => {
    for (const [size, text] of [[-1, '-1'], ...NOT_INTEGERS]) {
      if (size === undefined) expect(call({ i: size }).shape).toEqual(call().shape);
      else expectRefusal(() => call({ i: size }), ShapeError, `size ${text} is not a natural`);
    }
  });
});

test('every export is tried for surplus arguments', () => {
  const others = {
    einsum: () => einsum('i j -> j', a, { dtype: 'float32' }),
    pack: () => pack([a], 'i *', { axis: 0 }),
    unpack: () => unpack(a, [[2]], 'i *', 0),
  };
  expect(Object.keys({ ...CALLS, ...others }).sort()).toEqual(Object.keys(einops).sort());
  expectRefusal(others.einsum, ShapeError, 'the pattern has terms for 1 array, not 2');
  expectRefusal(others.pack, TypeError, 'pack takes 2 arguments, and has no use for { axis: 0 }');
  expectRefusal(others.unpack, TypeError, 'unpack takes 3 arguments, and has no use for 0');
});

refuses(TypeError, [
  [() => rearrange([a, a], 'b i j -> i j b'), 'not a list of them: join them with stack'],
  [() => rearrange(a), 'rearrange needs a pattern, not undefined'],
  [() => einsum(a, a, 'i j, j k -> i k'), 'not an array of shape [2, 2]: the pattern comes first'],
  [() => einsum('i j, -> i', a, 2), 'einsum needs an array, not 2'],
  [() => einsum('i ->', array(['x'])), "einsum needs numbers, not 'x'"],
  [() => reduce(a, 'i j -> i'), 'or a function of a cell, not undefined'],
  [() => reduce(a, 'i j -> i', 'toString'), "or a function of a cell, not 'toString'"],
  [() => reduce(astype(a, 'int64'), 'i j -> i', 'sum'), 'sum needs numbers, not int64 data'],
  [() => pack(a, '*'), 'pack needs a list of arrays, not an array of shape [2, 2]'],
  [() => pack(withHole([a, a], 0), '*'), 'pack needs an array, not undefined'],
  [
    () => unpack(a, [1, 1], 'i *'),
    'unpack needs a list of shapes, such as [[], [2, 3]], not [1, 1]',
  ],
  [() => unpack(a, withHole([[], []], 0), 'i *'), 'not [undefined, []]'],
]);

const names = upTo(65).map((k) => `a${k}`);
const long = `i j -> j i${' '.repeat(2039)}`;
const wide = broadcastTo(ones([1]), [2 ** 30]);

refuses(ShapeError, [
  [() => rearrange(a, 'i j€ -> j€ i'), "'j€' is not a name"],
  [() => rearrange(a, long), 'a pattern exceeds the limit of 2048 characters'],
  [() => einsum('i'.repeat(2 ** 26), a), 'exceeds the limit of 2048 characters'],
  [() => einsum(`${names}->`, ...names.map(() => ones([1]))), 'exceeds the limit of 64 arrays'],
  [() => repeat(a, `i j -> i j${' 1'.repeat(63)}`), 'exceeds the limit of 64 extents'],
  [
    () => repeat(a, 'i j -> (i 65536) (j 65536)'),
    'shape [131072, 131072] exceeds the limit of 2^31',
  ],
  [() => repeat(zeros([0]), 'i -> i (4294967296 4294967296)'), 'exceeds the limit of 2^53 - 1'],
  [() => einsum('i, j -> i j', wide, wide), 'shape [1073741824, 1073741824] exceeds the limit'],
  [() => reduce(zeros([2 ** 40, 0]), 'i j -> i', 'sum'), 'shape [1099511627776] exceeds the limit'],
  [() => pack([wide, wide], '*'), 'shape [2147483648] exceeds the limit'],
]);

test('the compiler has the same limit on the length of a pattern', () => {
  const fitting = `${'i'.repeat(1019)} j -> j ${'i'.repeat(1019)}  `;
  expect([fitting.length, long.length]).toEqual([2048, 2049]);
  expect(rearrange(a, fitting).shape).toEqual([2, 2]);
  const { diagnostics } = compile(
    `import { eye } from 'leveled-arrays'; import { rearrange } from 'leveled-arrays/einops';
    rearrange(eye(2), '${fitting}');
    rearrange(eye(2), '${long}');`,
  );
  expect(diagnostics).toMatchObject([
    { line: 2, message: expect.stringContaining('a pattern exceeds the limit of 2048 characters') },
  ]);
});
