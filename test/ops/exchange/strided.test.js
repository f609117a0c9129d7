import { fromStrided, reverse, ShapeError, toStrided, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, someArray } from '../../support/arbitraries.js';
import { expectSame, Model, plain, total } from '../../support/model.js';
import { expectRefusal, refuses, withHole } from '../../support/refusals.js';
import { positions, upTo } from '../../support/shapes.js';

test('toStrided says where each element lies, and fromStrided reads that back', () =>
  forAll((g) => {
    const x = someArray(g);
    const source = toStrided(x.array);
    const { data, shape, stride, offset } = source;
    const element = (ix) => plain(data[offset + total(ix.map((i, axis) => i * stride[axis]))]);
    expectSame(shape, x.extents);
    expectSame(positions(shape).map(element), x.values.map(plain));
    expectSame(fromStrided(source), new Model(x.extents, x.dtype, x.values));
  }));

const data = Int8Array.from(upTo(6));

test.each([
  [{ shape: [2, 3] }, [0, 1, 2, 3, 4, 5]],
  [{ shape: [2, 3], fortranOrder: true }, [0, 2, 4, 1, 3, 5]],
  [{ shape: [2, 3], stride: [-3, 1] }, [3, 4, 5, 0, 1, 2]],
  [{ shape: [2, 2], stride: [0, 2], offset: 1 }, [1, 3, 1, 3]],
  [{ shape: [], offset: 5 }, [5]],
])('fromStrided reads %j', (layout, values) => {
  const a = fromStrided({ data, ...layout });
  expectSame(a, new Model(layout.shape, 'int8', values));
  expect(toStrided(a).data).toBe(data);
});

test('a layout is accepted just when every position that it reaches is inside the data', () =>
  forAll((g) => {
    const shape = upTo(integer(g, 0, 3)).map(() => integer(g, 0, 3));
    const [stride, offset] = [shape.map(() => integer(g, -3, 3)), integer(g, -1, 6)];
    const reached = positions(shape).map(
      (ix) => offset + total(ix.map((i, axis) => i * stride[axis])),
    );
    const read = () => fromStrided({ data, shape, stride, offset });
    if (reached.every((position) => position in data)) expect([...read()]).toEqual(reached);
    else expectRefusal(read, ShapeError, 'of data of length 6');
  }, 400));

test('the lists of a layout are copied, in both directions', () => {
  const source = { data, shape: [2], stride: [2] };
  const a = fromStrided(source);
  for (const { shape, stride } of [source, toStrided(a)]) shape[0] = stride[0] = 1;
  expect([...a]).toEqual([0, 2]);
});

const reading = (layout) => () => fromStrided({ data, shape: [2, 3], ...layout });

refuses(ShapeError, [
  [
    reading({ offset: 1 }),
    'shape [2, 3] with stride [3, 1] reaches position 6 of data of length 6',
  ],
  [reading({ stride: [-3, 1], offset: 0 }), 'reaches position -3 of data of length 6'],
  [reading({ stride: [1] }), 'stride [1] does not give an integer for each axis of shape [2, 3]'],
  [reading({ stride: [1, 0.5] }), 'stride [1, 0.5] does not give an integer'],
  [reading({ stride: withHole([3, 1], 0) }), 'stride [undefined, 1] does not give an integer'],
  [reading({ offset: '0' }), "offset '0' is not an integer"],
  [reading({ shape: 6 }), 'fromStrided needs a level-2 shape, not 6'],
]);

refuses(TypeError, [
  [() => fromStrided(), 'fromStrided needs { data, shape }, not undefined'],
  [() => fromStrided({ shape: [1] }), 'fromStrided needs a list or a typed array, not undefined'],
]);

test('an empty view has the offset 0', () => {
  expect(toStrided(reverse(zeros([0, 3]), 1)).offset).toBe(0);
});
