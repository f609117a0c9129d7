import * as la from 'leveled-arrays';
import {
  add,
  array,
  at,
  broadcastTo,
  concat,
  cons,
  embed,
  eye,
  fill,
  fromFlat,
  fromStrided,
  hasShape,
  imap,
  IndexError,
  iota,
  matmul,
  nest,
  ones,
  pad,
  prod,
  reshape,
  scalar,
  sel,
  shaped,
  ShapeError,
  stack,
  sum,
  toNested,
  transpose,
  unblocks,
  unnest,
  windows,
  zeros,
} from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { expectSame } from '../../support/model.js';
import { expectRefusal, refuses } from '../../support/refusals.js';
import { upTo } from '../../support/shapes.js';

const ELEMENTS = 'exceeds the limit of 2^31 - 1';
const EXTENTS = 'exceeds the limit of 64 extents';
const LEVEL = 'exceeds the limit of level 32';

const repeated = (shape) => broadcastTo(ones([]), shape);
const units = (count) => Array(count).fill(1);
const wrapped = (depth, wrap, core) => upTo(depth).reduce((inner) => wrap(inner), core);

describe('2^31 - 1 elements', () => {
  test('are allowed', () => {
    const a = repeated([2 ** 31 - 1]);
    expect([a.size, at(a, [2 ** 31 - 2])]).toEqual([2 ** 31 - 1, 1]);
  });

  const shape = [2 ** 16, 2 ** 15];
  const half = repeated([2 ** 15, 2 ** 15]);
  test.each(
    Object.entries({
      zeros: () => zeros(shape),
      ones: () => ones(2 ** 31),
      fill: () => fill([shape], 'x'),
      iota: () => iota(shape),
      eye: () => eye(2 ** 16),
      imap: () => imap(shape, () => expect.unreachable()),
      fromFlat: () => fromFlat(shape, []),
      fromStrided: () => fromStrided({ data: [0], shape, stride: [0, 0] }),
      array: () => array(wrapped(31, (row) => [row, row], 0)),
      broadcastTo: () => repeated(shape),
      concat: () => concat(half, half, 0),
      stack: () => stack([half, half]),
      pad: () => pad(eye(1), shape, [0, 0], 0),
      cons: () => cons(0, reshape(repeated([2 ** 31 - 1]), 2 ** 31 - 1)),
      matmul: () => matmul(zeros([2 ** 16, 0]), zeros([0, 2 ** 15])),
      nest: () => nest(zeros([2 ** 31, 0]), 1),
      unnest: () => unnest(windows(half, [2, 2])),
      unblocks: () => unblocks(windows(half, [2, 2])),
      toNested: () => toNested(zeros([2 ** 31, 0])),
    }),
  )('cannot be passed by %s', (_, run) => expectRefusal(run, ShapeError, ELEMENTS));

  test('do not bound the extents of an empty array', () => {
    const a = zeros([2 ** 50, 0, ...Array(30).fill(2 ** 50)]);
    expect([a.size, sum(a), [...transpose(a)], add(a, a).shape]).toEqual([0, 0, [], a.shape]);
  });

  test('do not bound a shape alone, which may have 2^53 - 1 positions', () => {
    expect(prod(shape)).toBe(2 ** 31);
    expectRefusal(() => prod([2 ** 27, 2 ** 26]), ShapeError, 'the limit of 2^53 - 1 positions');
  });
});

describe('64 extents', () => {
  test('are allowed', () => {
    const a = imap([...units(63), 2], (ix) => ix[63] + 1);
    expect([...transpose(add(a, a))]).toEqual([2, 4]);
    expect(sum(reshape(a, shaped([8, 8], a.shape)))).toBe(3);
  });

  const full = zeros(units(64));
  test.each(
    Object.entries({
      'a flat shape': () => zeros(units(65)),
      'a nested shape': () => zeros([units(33), units(33)]),
      'a general shape': () => shaped([65], units(65)),
      'a very long list': () => zeros(new Array(1e9)),
      'very deep lists': () => array(wrapped(100_000, (row) => [row], 0)),
      stack: () => stack([full]),
      unnest: () => unnest(fill([1], full)),
    }),
  )('cannot be passed by %s', (_, run) => expectRefusal(run, ShapeError, EXTENTS));
});

describe('level 32', () => {
  const atLevel = (level) => wrapped(level, (shape) => ({ shape, extents: [1] }), null);

  test('is allowed', () => {
    const a = fill(atLevel(32), 7);
    expect([a.level, sel(a, [0])]).toEqual([32, 7]);
    expectSame(unnest(nest(a, [0, 1]), 0), a);
    expectSame(wrapped(32, embed, scalar(7)), a);
  });

  test.each(
    Object.entries({
      'a shape': () => zeros(atLevel(33)),
      'a very deep shape': () => zeros(atLevel(100_000)),
      shaped: () => shaped(atLevel(32), [1]),
      embed: () => embed(zeros(atLevel(32))),
    }),
  )('cannot be passed by %s', (_, run) => expectRefusal(run, ShapeError, LEVEL));
});

describe('cyclic input', () => {
  const list = [];
  list.push(list);
  const general = { extents: [1] };
  general.shape = general;
  const lateCycle = [1];
  lateCycle.push(lateCycle);

  test.each(
    Object.entries({
      'as data': () => array(list),
      'as a shape': () => zeros(list),
      'as a general shape': () => zeros(general),
      'as a pattern': () => hasShape(eye(1), list),
    }),
  )('is refused %s', (_, run) => expectRefusal(run, ShapeError, 'cyclic input has no shape'));

  refuses(ShapeError, [
    [() => array(lateCycle), 'ragged nesting'],
    [() => nest(eye(1), list), 'a cut at level 2 is k or [axis, k], not [[['],
  ]);

  refuses(IndexError, [[() => at(eye(2), lateCycle), 'does not fit shape [2, 2]']]);
});

test('a plain list that no engine can hold is refused at once', () => {
  const long = la.broadcastTo(la.array([1]), [2 ** 27]);
  for (const make of [
    () => la.fill([2 ** 27], true),
    () => la.imap([2 ** 27], () => 'x'),
    () => la.iota([2 ** 27]),
    () => la.map(long, Boolean),
    () => la.astype(long, 'generic'),
    () => la.pad(la.array(['x']), [0], [2 ** 27], 'y'),
    () => la.toNested(long),
    () => JSON.stringify(long),
  ])
    expect(make).toThrow('exceeds the limit of 10^8 elements in a plain list');
});
