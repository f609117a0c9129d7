import * as tf from '@tensorflow/tfjs-core';
import { along, avgp, map, max, mean, nest, pool, reshape, sum } from '../library.js';
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import { columnSums, maxPool2x2, pool2x2, pool3x3 } from '../loops.js';
import { jax, loop, numpy, tensorflow } from '../peers.js';

/** The NumPy idiom: reshape to four axes, and reduce two. numpy-ts is faster at one at a time. */
function numpyLike(a, side, reduction = 'mean') {
  const split = a.shape.flatMap((extent) => [extent / side, side]);
  const blocks = { ...a, shape: split };
  const peers = [numpy((x, spent) => np[reduction](spent(np[reduction](x, 1)), 2), blocks)];
  // jax-js has no uint8.
  return a.dtype === 'uint8' ? peers : [...peers, jax((x) => x[reduction]([1, 3]), blocks)];
}

const averaged = (dtype, shape, target) => ({
  name: `avgp, ${dtype}, ${shape.join('×')}`,
  target,
  prepare() {
    const a = input(shape, dtype);
    const peers = numpyLike(a, 2);
    if (dtype === 'float32')
      peers.push(
        tensorflow((x) => tf.avgPool(x, 2, 2, 'valid'), { ...a, shape: [1, ...shape, 1] }),
      );
    return { ours: () => avgp(a.array), peers };
  },
});

const nested = (label, f, [rows, columns], ratio) => ({
  name: `map(nest(reshape(…)), ${label}), ${rows}×${columns}`,
  target: ['loop', ratio],
  prepare() {
    const a = input([rows, columns]);
    const split = a.shape.map((extent) => [extent / 2, 2]);
    return {
      ours: () => map(nest(reshape(a.array, split), [1, 1]), f),
      peers: [loop(() => pool2x2(a.data, rows, columns)), ...numpyLike(a, 2)],
    };
  },
});

const pooled = (side, reduction, byHand, n) => ({
  name: `pool, ${side}×${side} ${reduction.name}, ${n}×${n}`,
  prepare() {
    const a = input([n, n]);
    return {
      ours: () => pool(a.array, [side, side], reduction),
      peers: [loop(() => byHand(a.data, n, n)), ...numpyLike(a, side, reduction.name)],
    };
  },
});

const summedAlong = (axis, byHand) => ({
  name: `along(a, [${axis}], sum), 1000×1000`,
  target: byHand && ['loop', 1.25],
  prepare() {
    const a = input([1000, 1000]);
    return {
      ours: () => along(a.array, [axis], sum),
      peers: [
        numpy((x) => np.sum(x, axis), a),
        jax((x) => x.sum(axis), a),
        ...(byHand ? [loop(() => byHand(a.data, ...a.shape))] : []),
      ],
    };
  },
});

const SHAPES = [
  [1000, 1000],
  [1002, 998],
];

export default [
  ...SHAPES.map((shape) => averaged('float32', shape, ['TensorFlow.js', 1])),
  averaged('uint8', SHAPES[0]),
  ...SHAPES.map((shape) => nested('mean', mean, shape, 1.25)),
  ...SHAPES.map((shape) => nested('c => sum(c) / 4', (c) => sum(c) / 4, shape, 4)),
  pooled(3, mean, pool3x3, 999),
  pooled(2, max, maxPool2x2, 1000),
  summedAlong(0, columnSums),
  summedAlong(1),
];
