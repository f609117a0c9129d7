// What every operation asks of its array and of its callback.

import * as library from 'leveled-arrays';
import {
  add,
  along,
  embed,
  eye,
  fromFlat,
  imap,
  imapLike,
  map,
  max,
  mean,
  nest,
  ones,
  pad,
  pool,
  ranked,
  reduce,
  scalar,
  ShapeError,
  sum,
  update,
  vector,
  zeros,
  zipWith,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { expectRefusal, refuses } from '../../support/refusals.js';

const a = eye(2);
const f = () => 0;

const ANY_LEVEL =
  `sel at imapLike toFlat toNested toStrided astype erase expectShape hasShape reshape
  embed nest unnest ranked take drop slice pad update map zipWith reduce equals allClose add sub mul
  div sum mean product min max argmin argmax dot matmul`.split(/\s+/);

const LEVEL_2 = `along blocks pool unblocks windows pick transpose reverse broadcastTo concat
  correlate avgp`.split(/\s+/);

/** Calls the operation with `first` and as many further arguments as it takes. */
const call = (name, first) => () =>
  library[name](
    first,
    ...({ imapLike: [f], zipWith: [a, f], update: [a, 0], reduce: [f, 0], pad: [a, a, 0] }[name] ??
      Array(library[name].length - 1).fill(a)),
  );

test.each([...ANY_LEVEL, ...LEVEL_2])('%s refuses what is no array', (name) => {
  for (const value of [undefined, null, [1, 2], Float64Array.of(1), a.toJSON(), 'text']) {
    expectRefusal(call(name, value), TypeError, `${name} needs an array`);
  }
});

test.each(LEVEL_2)('%s says how to join a list of arrays', (name) => {
  expectRefusal(call(name, [a, a]), TypeError, 'not a list of them: join them with stack(list)');
});

test.each(LEVEL_2)('%s refuses other levels', (name) => {
  for (const other of [scalar(1), ones(2), embed(a)]) {
    expectRefusal(
      call(name, other),
      ShapeError,
      `${name} needs a level-2 array, not level ${other.level}`,
    );
  }
});

const none = zeros([0, 2]);

test.each(
  Object.entries({
    imap: (bad) => imap(0, bad),
    imapLike: (bad) => imapLike(none, bad),
    map: (bad) => map(none, bad),
    zipWith: (bad) => zipWith(none, none, bad),
    reduce: (bad) => reduce(none, bad, 0),
    ranked: (bad) => ranked(none, 1, bad),
    along: (bad) => along(none, [1], bad),
    pool: (bad) => pool(none, [1, 1], bad),
  }),
)('%s refuses what is no function, even with no element to call it on', (name, run) => {
  expectRefusal(() => run(undefined), TypeError, `${name} needs a function, not undefined`);
  expectRefusal(() => run('sum'), TypeError, `${name} needs a function, not string`);
});

refuses(TypeError, [
  [() => map(a, f, { dtype: 'float16' }), "'float16' is not a dtype: use float64, float32"],
  [() => imap(1, f, { dtype: 'constructor' }), "'constructor' is not a dtype"],
  [() => map(a, f, 'float32'), "the options are written { dtype }, not 'float32'"],
  [() => map(a, String, { dtype: 'uint8' }), "cannot store '1' as uint8, which holds numbers"],
  [() => imap(1, f, { dtype: 'int64' }), 'cannot store 0 as int64, which holds bigints'],
  [() => map(nest(a, 1), sum, { dtype: 'int64' }), 'cannot store 1 as int64'],
  [() => sum(vector([1, '2'])), "sum needs numbers, not '2'"],
  [
    () =>
      add(
        a,
        map(a, () => null),
      ),
    'add needs numbers, not null',
  ],
  [() => mean(vector([true])), 'mean needs numbers, not true: convert with astype'],
  [() => max(nest(a, 1)), 'max needs numbers, not arrays or objects'],
]);

refuses(TypeError, [
  [() => reduce(a, f), 'reduce needs an initial value'],
  [() => pad(a, [1, 1], [1, 1]), 'pad needs the element to pad with'],
  [() => update(a, [0, 0]), 'update needs the new element'],
  [() => fromFlat(1, [1], false), 'in fromFlat, the options are written { copy }, not false'],
  [() => fromFlat(1, [1], { dtype: 'uint8' }), 'astype changes a dtype'],
]);

test('undefined is an element like any other, when it is given', () => {
  expect([...pad(ones(1), 1, 0, undefined)]).toEqual([undefined, 1]);
  expect([...update(ones(1), 0, undefined)]).toEqual([undefined]);
  expect(reduce(none, f, undefined)).toBeUndefined();
});
