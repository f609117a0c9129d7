import { numpy as jnp } from '@jax-js/jax';
import * as tf from '@tensorflow/tfjs-core';
import { matmul, transpose } from '../library.js';
import { Matrix } from 'ml-matrix';
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import { jax, loop, numpy, plain, tensorflow } from '../peers.js';

const LOOPS = {
  float32: await import('../product-loops.js?float32'),
  float64: await import('../product-loops.js?float64'),
};

function mlMatrix(...inputs) {
  const [a, b] = inputs.map(({ shape, data }) => Matrix.from1DArray(...shape, data));
  return plain(
    'ml-matrix',
    () => a.mmul(b),
    (result) => result.to1DArray(),
  );
}

const product = (dtype, left, right, target) => ({
  name: `matmul, ${dtype}, ${left.join('×')} by ${right.join('×')}`,
  target,
  prepare() {
    const a = input(left, dtype);
    const b = input(right, dtype);
    const peers = [numpy((x, y) => np.matmul(x, y), a, b), jax((x, y) => jnp.matmul(x, y), a, b)];
    if (dtype === 'float32') peers.push(tensorflow(tf.matMul, a, b));
    if (target?.[0] === 'ml-matrix') peers.push(mlMatrix(a, b));
    return { ours: () => matmul(a.array, b.array), peers };
  },
});

/** A row of activations by float32 weights, which are stored transposed or not. */
const byWeights = (dtype, depth, width, transposed) => ({
  name: `matmul, ${dtype} 1×${depth} by ${transposed ? `transposed float32 ${width}×${depth}` : `float32 ${depth}×${width}`}`,
  target: ['loop', 1.25],
  prepare() {
    const x = input([1, depth], dtype);
    const weights = input(transposed ? [width, depth] : [depth, width], 'float32');
    const matrix = transposed ? transpose(weights.array) : weights.array;
    const byHand = LOOPS[dtype][transposed ? 'rowByTransposed' : 'rowByMatrix'];
    return {
      ours: () => matmul(x.array, matrix),
      peers: [loop(() => byHand(x.data.constructor, x.data, weights.data, width))],
    };
  },
});

export default [
  ...[500, 509].map((n) => product('float64', [n, n], [n, n], ['numpy-ts', 0.8])),
  ...[500, 509].map((n) => product('float32', [n, n], [n, n], ['TensorFlow.js', 1])),
  product('float64', [4, 4], [4, 4], ['ml-matrix', 1]),
  product('float64', [1000, 1000], [1000]),
  product('float64', [1, 1000], [1000, 1000]),
  product('float64', [10000, 8], [8, 8]),
  product('float64', [8, 10000], [10000, 8]),
  product('float64', [1000, 4, 4], [1000, 4, 4]),
  product('float32', [64, 33, 33], [64, 33, 33]),
  product('float32', [64, 33, 33], [33, 33]),
  product('float32', [1000, 8, 8], [1000, 8, 8]),
  ...['float64', 'float32'].flatMap((dtype) => [
    byWeights(dtype, 768, 8000, true),
    byWeights(dtype, 768, 3072, false),
  ]),
];
