import { numpy as jnp } from '@jax-js/jax';
import { add, dot, imap, map, max, sel, sum, toFlat, transpose } from '../library.js';
import ops from 'ndarray-ops';
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import { affine } from '../loops.js';
import { jax, loop, numpy, scijs } from '../peers.js';

const affinePeers = (a) => [
  loop(() => affine(a.data)),
  numpy((x, spent) => np.add(spent(np.multiply(x, 2)), 1), a),
  jax((x) => x.mul(2).add(1), a),
];

const transposingPeers = (a) => [
  numpy((x, spent) => np.ascontiguousarray(spent(x.T)), a),
  jax((x) => jnp.transpose(x), a),
];

/** `contenders` is given two random arrays. */
const row = (label, shape, target, contenders, dtype = 'float64') => ({
  name: `${label}, ${dtype === 'float64' ? '' : `${dtype}, `}${shape.join('×')}`,
  target,
  prepare: () => contenders(input(shape, dtype), input(shape, dtype)),
});

const adding = (a, b) => ({
  ours: () => add(a.array, b.array),
  peers: [
    scijs(ops.add, a.shape, a, b),
    numpy((x, y) => np.add(x, y), a, b),
    jax((x, y) => x.add(y), a, b),
  ],
});

const transposing = (a) => ({
  ours: () => toFlat(transpose(a.array)),
  peers: [
    scijs((out, x) => ops.assign(out, x.transpose(1, 0)), a.shape.toReversed(), a),
    ...transposingPeers(a),
  ],
});

const summing = (a) => ({
  ours: () => sum(a.array),
  peers: [numpy((x) => np.sum(x), a), jax((x) => x.sum(), a)],
});

const SQUARE = [1000, 1000];
const ODD = [1001, 999];

export default [
  // The rows of callbacks.js, which have the targets, beside what the peers would write.
  row('2 * x + 1 by imap and sel', SQUARE, undefined, (a) => {
    const { array } = a;
    return {
      ours: () => imap(SQUARE, ([i, j]) => 2 * sel(array, [i, j]) + 1),
      peers: affinePeers(a),
    };
  }),
  row('2 * x + 1 by map', SQUARE, undefined, (a) => ({
    ours: () => map(a.array, (element) => 2 * element + 1),
    peers: affinePeers(a),
  })),
  ...[[1_000_000], [1_000_003]].map((shape) => row('sum', shape, ['numpy-ts', 1.25], summing)),
  row('sum', [1_000_000], undefined, summing, 'float32'),
  row('max', [1_000_000], undefined, (a) => ({
    ours: () => max(a.array),
    peers: [numpy((x) => np.max(x), a), jax((x) => x.max(), a)],
  })),
  row('dot', [1_000_000], undefined, (a, b) => ({
    ours: () => dot(a.array, b.array),
    peers: [numpy((x, y) => np.dot(x, y), a, b), jax((x, y) => jnp.dot(x, y), a, b)],
  })),
  ...[SQUARE, ODD].map((shape) => row('add', shape, ['ndarray-ops', 1], adding)),
  row('add', SQUARE, undefined, adding, 'float32'),
  ...[SQUARE, ODD].map((shape) => row('transposed copy', shape, ['ndarray-ops', 1], transposing)),
  row('transposed copy', SQUARE, undefined, transposing, 'float32'),
];
