import { lax } from '@jax-js/jax';
import * as tf from '@tensorflow/tfjs-core';
import { input } from '../inputs.js';
import { conv } from '../library.js';
import { jax, loop, tensorflow } from '../peers.js';

const LOOPS = {
  float32: await import('../product-loops.js?float32'),
  float64: await import('../product-loops.js?float64'),
};

/** jax-js takes channels first, and a batch. */
const inJax = (stride) => (x, kernel) =>
  lax
    .conv(
      x.transpose([2, 0, 1]).reshape([1, x.shape[2], ...x.shape.slice(0, 2)]),
      kernel.transpose([3, 2, 0, 1]),
      [stride, stride],
      'VALID',
    )
    .transpose([0, 2, 3, 1]);

/** A row against the loop and jax-js, and for float32 another against TensorFlow.js. */
function layer(dtype, shape, side, filters, stride = 1) {
  const size = [side, side, shape[2], filters];
  const row = (suffix, target, peers) => ({
    name: `conv, ${dtype}, ${shape.join('×')} by ${size.join('×')}${stride > 1 ? `, stride ${stride}` : ''}${suffix}`,
    target,
    prepare() {
      const [x, kernel] = [input(shape, dtype), input(size, dtype)];
      return { ours: () => conv(x.array, kernel.array, { stride }), peers: peers(x, kernel) };
    },
  });
  const first = row('', ['loop', 1.5], (x, kernel) => [
    loop(() => LOOPS[dtype].convolve(x.data.constructor, x.data, shape, kernel.data, size, stride)),
    // It takes seconds on the larger layers.
    ...(shape[0] * shape[1] * kernel.data.length < 1e8 ? [jax(inJax(stride), x, kernel)] : []),
  ]);
  const second = row(', beside TensorFlow.js', undefined, (...operands) => [
    tensorflow((x, kernel) => tf.conv2d(x, kernel, stride, 'valid'), ...operands),
  ]);
  return dtype === 'float32' ? [first, second] : [first];
}

export default [
  ...layer('float32', [64, 64, 32], 3, 32),
  ...layer('float32', [622, 64, 32], 3, 32),
  ...layer('float32', [225, 225, 3], 7, 16, 2),
  ...layer('float32', [509, 509, 1], 3, 1),
  ...layer('float64', [64, 64, 32], 3, 32),
  ...layer('float64', [1000, 100, 3], 1, 1),
  ...layer('float64', [1000, 100, 1], 3, 1),
  ...layer('float64', [10000, 100, 1], 3, 1),
];
