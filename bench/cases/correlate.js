import { lax } from '@jax-js/jax';
import * as tf from '@tensorflow/tfjs-core';
import { correlate } from '../library.js';
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import { correlate3x3 } from '../loops.js';
import { jax, loop, numpy, tensorflow } from '../peers.js';

/** As one image of one channel. */
function jaxConvolution(a, kernel) {
  const steps = a.shape.map(() => 1);
  const operands = [a, kernel].map((x) => ({ ...x, shape: [1, 1, ...x.shape] }));
  return jax((x, k) => lax.conv(x, k, steps, 'VALID'), ...operands);
}

/** Mode 'valid' leaks numpy-ts's heap, and is slower than slicing the full correlation. */
const valid = (x, kernel, spent) =>
  spent(np.correlate(x, kernel, 'full')).slice(`${kernel.size - 1}:${x.size}`);

/**
 * numpy-ts correlates only vectors. So each row of the kernel runs over the flattened image, and
 * the columns where it wrapped round are sliced off.
 */
function numpyByRows(a, kernel) {
  const [n] = a.shape;
  const [side] = kernel.shape;
  const places = n - side + 1;
  const padded = new a.data.constructor(n * n + side - 1);
  padded.set(a.data);
  const correlation = (flat, weights, spent) => {
    const terms = Array.from({ length: side }, (_, row) => {
      const rows = spent(flat.slice(`${row * n}:${(row + places) * n + side - 1}`));
      return spent(valid(rows, spent(weights.slice(`${row}`)), spent));
    });
    const total = terms.reduce((x, y) => spent(np.add(x, y)));
    return spent(total.reshape(places, n)).slice(':', `:${places}`);
  };
  return numpy(correlation, { ...a, data: padded, shape: [padded.length] }, kernel);
}

const image = (dtype, n, side, other) => ({
  name: `correlate, ${dtype}, ${n}×${n} by ${side}×${side}`,
  prepare() {
    const a = input([n, n], dtype);
    const kernel = input([side, side], dtype);
    return {
      ours: () => correlate(a.array, kernel.array),
      peers: [other(a, kernel), numpyByRows(a, kernel), jaxConvolution(a, kernel)],
    };
  },
});

export default [
  image('float64', 1000, 3, (a, k) => loop(() => correlate3x3(a.data, ...a.shape, k.data))),
  image('float32', 509, 5, (a, k) =>
    tensorflow(
      (x, filter) => tf.conv2d(x, filter, 1, 'valid'),
      { ...a, shape: [1, ...a.shape, 1] },
      { ...k, shape: [...k.shape, 1, 1] },
    ),
  ),
  {
    name: 'correlate, float64, 100000 by 31',
    prepare() {
      const a = input([100_000]);
      const kernel = input([31]);
      return {
        ours: () => correlate(a.array, kernel.array),
        peers: [numpy(valid, a, kernel), jaxConvolution(a, kernel)],
      };
    },
  },
];
