// Random shapes, and random arrays paired with their models. Each function takes the `g` that
// `forAll` passes, so that one draw can depend on another.

import fc from 'fast-check';
import { fromFlat, fromStrided, nest, reshape } from 'leveled-arrays';
import { BUFFERS, define } from './model.js';
import { cutsOf, extentsOf, sizeOf, spell, times, upTo } from './shapes.js';

export const LEVELS = [0, 1, 2, 3, 4, 5];

export const NUMBER_DTYPES = Object.keys(BUFFERS).filter((name) => !/int64|generic/.test(name));

/** What arithmetic accepts. The floats come up more often, since they have loops of their own. */
export const NUMBERS = ['float64', 'float32', 'float64', 'float32', ...NUMBER_DTYPES, 'generic'];

/** `nested` has cells that are views, and `boxed` has cells that are arrays of their own. */
export const ANYTHING = [
  ...NUMBERS,
  'int64',
  'uint64',
  'text',
  'text',
  'nested',
  'nested',
  'boxed',
];

/** Checks a property. A failure lists the shape and layout of each array that was drawn. */
export const forAll = (check, numRuns = 150) =>
  fc.assert(
    fc.property(fc.noBias(fc.gen()), fc.context(), (draw, context) => {
      check({ draw, log: (facts) => context.log(JSON.stringify(facts)) });
    }),
    { numRuns },
  );

export const integer = (g, min, max) => g.draw(fc.integer, { min, max });

export const oneOf = (g, options) => options[integer(g, 0, options.length - 1)];

export function shuffled(g, items) {
  const left = [...items];
  return items.map(() => left.splice(integer(g, 0, left.length - 1), 1)[0]);
}

/** Lengths on both sides of the sizes at which loops tend to be unrolled or blocked. */
const LONG = [7, 8, 9, 16, 17, 31, 33, 64, 65, 127, 128, 129, 257, 513, 1024, 1025, 2051, 4099];

/** Extents whose product is at most `most`. One list in eight is empty, and one in five is long. */
export function someExtents(g, count, { most = 5000, least = 0 } = {}) {
  const choices = integer(g, 0, 4) === 4 ? [1, 2, 3, ...LONG] : [1, 2, 2, 3, 3, 4, 5];
  const extents = [];
  while (extents.length < count) {
    const fitting = choices.filter((n) => n * times(extents) <= most);
    extents.push(oneOf(g, fitting));
  }
  if (least === 0 && count > 0 && integer(g, 0, 7) === 7) extents[0] = 0;
  return shuffled(g, extents);
}

/** A shape of at most six extents, at `level` or else at any level up to 5. */
export function someShape(g, { level = oneOf(g, [...LEVELS, 2, 2, 2, 3]), ...limits } = {}) {
  if (level === 0) return null;
  const below = someShape(g, { level: level - 1, most: 6 });
  return spell(below, someExtents(g, sizeOf(below), limits));
}

/** A shape and one of its cuts. A shape whose own shape has no extents has none. */
export function someCut(g, limits) {
  const shape = someShape(g, limits);
  const all = cutsOf(shape);
  return all.length > 0 ? { shape, cut: oneOf(g, all) } : someCut(g, limits);
}

export const someIndex = (g, extents) => extents.map((n) => integer(g, 0, n - 1));

/** A count from 0 to each extent, mostly neither. */
export const someCounts = (g, extents) =>
  extents.map((n) => (n > 1 && integer(g, 0, 4) < 4 ? integer(g, 1, n - 1) : integer(g, 0, n)));

/** Row-major, or else transposed, reversed, sliced, stepped and broadcast in any mixture. */
function someLayout(g, extents) {
  const style = oneOf(g, ['contiguous', 'transposed', 'sliced', 'mixed', 'mixed']);
  const axes = upTo(extents.length).reverse();
  const stride = [];
  let offset = integer(g, 0, 3);
  let span = 1;
  for (const axis of style === 'contiguous' || style === 'sliced' ? axes : shuffled(g, axes)) {
    const step = style === 'mixed' ? oneOf(g, [1, 1, -1, -1, 0, 2]) : 1;
    const gap = style === 'mixed' || style === 'sliced' ? integer(g, 0, 1) : 0;
    stride[axis] = step * span;
    if (step < 0) offset += Math.max(extents[axis] - 1, 0) * span;
    span *= Math.max(Math.abs(step) * extents[axis] + gap, 1);
  }
  return { stride, offset, length: span + 5 };
}

/** Turns 16 random bits into an element. Sums of these and of their products are exact. */
function element(kind, bits) {
  if (kind === 'text') return `#${bits}`;
  if (kind.endsWith('int64')) return 2n ** 60n + BigInt(bits);
  return kind.includes('int') ? bits - 2 ** (kind.startsWith('u') ? 0 : 15) : (bits - 2 ** 15) / 8;
}

/** An `element` whose sums and products round, so that the order of the operations shows. */
export const inexact = (kind, bits) =>
  kind.includes('int') ? element(kind, bits) : Math.exp(Math.sin(bits)) * (bits % 3 ? 1 : -1);

/**
 * The model of an array in a random layout, with the array itself as `array`. The model reads the
 * buffer for itself.
 */
export function someArray(g, shape = someShape(g), kinds = ANYTHING, makeElement = element) {
  const kind = oneOf(g, kinds);
  if (kind === 'nested' || kind === 'boxed') return someArrayOfArrays(g, shape, kind);
  const dtype = kind === 'text' ? 'generic' : kind;
  const extents = extentsOf(shape);
  const { stride, offset, length } = someLayout(g, extents);
  g.log({ shape, kind, stride, offset });
  let state = integer(g, 1, 2 ** 30);
  const data = new BUFFERS[dtype](length);
  for (let i = 0; i < length; i++) {
    state = (state * 48271) % (2 ** 31 - 1);
    data[i] = makeElement(kind, state % 2 ** 16);
  }
  const model = define(
    shape,
    dtype,
    (ix) => data[ix.reduce((position, i, axis) => position + i * stride[axis], offset)],
  );
  const array = reshape(fromStrided({ data, shape: extents, stride, offset }), shape);
  return Object.assign(model, { array, kind });
}

function someArrayOfArrays(g, shape, kind) {
  const extents = extentsOf(shape);
  // Comparing thousands of cells is slow.
  if (times(extents) > 600) return someArray(g, shape, ['text']);
  const cell = oneOf(g, [[], [2], [2, 1], [0]]);
  const whole = someArray(g, [...extents, ...cell], ['float64', 'uint8', 'text']);
  const model = define(shape, 'generic', (i) =>
    define(cell, whole.dtype, (j) => whole.get([...i, ...j])),
  );
  const cells = reshape(nest(whole.array, extents.length), shape);
  const array = kind === 'nested' ? cells : fromFlat(shape, [...cells], { copy: false });
  return Object.assign(model, { array, kind });
}

export const someNumbers = (g, shape = someShape(g), makeElement = element) =>
  someArray(g, shape, NUMBERS, makeElement);

/** A level-2 shape of at least `rank` axes. */
export const someAxes = (g, rank = 0, limits = {}) => someExtents(g, integer(g, rank, 4), limits);
