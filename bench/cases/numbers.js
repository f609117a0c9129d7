// Element-wise functions, masks, statistics, scans and sorting, each beside a loop written for that
// one job, which makes a fresh result as we do. A mask is a list of booleans for both.
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import * as la from '../library.js';
import * as loops from '../number-loops.js';
import { loop, numpy } from '../peers.js';

const SHAPES = [
  [100, 1000],
  [1000, 1000],
];
const COLUMNS = 1000;
/** Given one axis, or a longer line, numpy-ts's sorts leave memory in its heap at each call. */
const LINES = [
  [1, 50_000],
  [1, 500_000],
];

/** Puts the loops in the state of a long program: they have met many dtypes, views and callbacks. */
function exercise() {
  for (const dtype of ['float64', 'float32', 'uint8']) {
    const { array } = input([40, 70], dtype);
    for (const a of [array, la.transpose(array), la.reverse(array, 1)]) {
      for (const f of [la.abs, la.sqrt, la.exp, la.tanh, la.round, la.variance]) f(a);
      for (const f of [la.sub, la.mul, la.pow, la.maximum, la.lt]) {
        f(a, a);
        f(0.5, a);
      }
      for (const axis of [0, 1]) {
        for (const f of [la.cumsum, la.sort, la.argsort]) f(a, axis);
        for (const f of [Math.min, (y, x) => y + x, (y, x) => y - x]) la.scan(a, axis, f);
      }
      la.where(la.lt(a, 0.5), la.clip(a, 0, a), a);
    }
  }
}

const rows = (label, prepare, shapes = SHAPES) =>
  shapes.map((shape) => ({
    name: `numbers: ${label}, ${shape.join('×')}`,
    target: ['loop', 1.5],
    prepare() {
      exercise();
      return prepare(shape);
    },
  }));

/** numpy-ts gives bigints for indices. */
const asNumbers = (peer) => ({ ...peer, values: () => [peer.values()].flat().map(Number) });

/** Each function is given two random arrays. */
const direct = (label, ours, byHand, theirs, dtype = 'float64') =>
  rows(dtype === 'float64' ? label : `${label}, ${dtype}`, (shape) => {
    const [a, b] = [input(shape, dtype), input(shape, dtype)];
    return {
      ours: () => ours(a.array, b.array),
      peers: [
        loop(() => byHand(a.data, b.data)),
        ...(theirs ? [asNumbers(numpy(theirs, a, b))] : []),
      ],
    };
  });

const unary = (name, numpyName = name) =>
  direct(
    name,
    (a) => la[name](a),
    loops[name],
    (x) => np[numpyName](x),
  );

const binary = (name, numpyName = name) =>
  direct(name, la[name], loops[name], (x, y) => np[numpyName](x, y));

/** For a function of a mask, which is made beforehand. numpy-ts is given a mask of bytes. */
const masked = (label, threshold, ours, byHand, theirs) =>
  rows(label, (shape) => {
    const [a, b] = [input(shape), input(shape)];
    const list = Array.from(a.data, (x) => x > threshold);
    const mask = la.gt(a.array, threshold);
    const bytes = { shape, dtype: 'bool', data: Uint8Array.from(list) };
    return {
      ours: () => ours(mask, a.array, b.array),
      peers: [loop(() => byHand(list, a.data, b.data)), numpy(theirs, bytes, a, b)],
    };
  });

/** Of one line. The time to beat is that of the typed array's own sort, for indices too. */
const sorting = (name, expected) =>
  rows(
    name,
    (shape) => {
      const a = input(shape);
      return {
        ours: () => la[name](a.array, 1),
        peers: [
          { ...loop(() => a.data.slice().sort()), values: () => expected(a.data) },
          asNumbers(numpy((x) => np[name](x, 1), a)),
        ],
      };
    },
    LINES,
  );

const firstRow = (a) => la.pick(a, 0, 0);

export default [
  ...['abs', 'sqrt', 'exp', 'tanh', 'round'].flatMap((name) => unary(name)),
  ...direct(
    'abs',
    (a) => la.abs(a),
    loops.abs32,
    (x) => np.abs(x),
    'float32',
  ),
  ...direct(
    'mul by 3',
    (a) => la.mul(a, 3),
    loops.triple32,
    (x) => np.multiply(x, 3),
    'float32',
  ),
  ...binary('pow', 'power'),
  ...binary('maximum'),
  ...direct(
    'clip',
    (a) => la.clip(a, 0.25, 0.75),
    loops.clip,
    (x) => np.clip(x, 0.25, 0.75),
  ),
  ...binary('lt', 'less'),
  ...masked('where', 0.5, la.where, loops.where, (m, x, y) => np.where(m, x, y)),
  ...masked(
    'count',
    0.5,
    (m) => la.count(m),
    loops.count,
    (m) => np.count_nonzero(m),
  ),
  ...masked(
    'all',
    -1,
    (m) => +la.all(m),
    loops.all,
    (m) => +np.all(m),
  ),
  ...direct(
    'sub of a broadcast row',
    (a, b) => la.sub(...la.broadcast(a, firstRow(b))),
    (a, b) => loops.subRow(a, b, COLUMNS),
    (x, y, spent) => np.subtract(x, spent(y.row(0))),
  ),
  ...direct(
    'variance',
    (a) => la.variance(a),
    loops.variance,
    (x) => np.variance(x),
  ),
  ...direct(
    'quantile',
    (a) => la.quantile(a, 0.5),
    loops.median,
    (x) => np.quantile(x, 0.5),
  ),
  ...direct(
    'cumsum along rows',
    (a) => la.cumsum(a, 1),
    (a) => loops.sumRows(a, COLUMNS),
    (x) => np.cumsum(x, 1),
  ),
  ...direct(
    'cumsum down columns',
    (a) => la.cumsum(a, 0),
    (a) => loops.sumColumns(a, COLUMNS),
    (x) => np.cumsum(x, 0),
  ),
  ...direct(
    'scan of Math.max',
    (a) => la.scan(a, 1, Math.max),
    (a) => loops.maxRows(a, COLUMNS),
  ),
  ...direct(
    'scan of a callback',
    (a) => la.scan(a, 1, (y, x) => 0.9 * y + x),
    (a) => loops.decayRows(a, COLUMNS),
  ),
  ...sorting('sort', (data) => data.slice().sort()),
  ...sorting('argsort', loops.argsort),
];
