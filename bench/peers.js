// Each peer as a contender: `run` is timed, `values` gives a result to compare, `free` cleans up.
// Operands are moved into a peer's own memory beforehand, outside the timing.
import * as jaxJs from '@jax-js/jax';
import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-wasm';
import ndarray from 'ndarray';
import * as np from 'numpy-ts';
import { loop, plain } from './plain.js';

// jax-js mentions Float16Array when it takes float64 data, and Node 20 has none.
globalThis.Float16Array ??= class {};
await jaxJs.init('wasm');
jaxJs.defaultDevice('wasm');
if (!(await tf.setBackend('wasm'))) throw new Error('TensorFlow.js has no wasm backend here');

export { loop, plain };

/**
 * The result stays in numpy-ts's heap, where JavaScript can read it, so nothing is copied out. `f`
 * also gets `spent`, to mark its intermediates: once that heap is full, numpy-ts is slow for good.
 */
export function numpy(f, ...inputs) {
  const owners = inputs.map(({ data, dtype }) => np.array(data, dtype));
  const operands = owners.map((owner, k) => owner.reshape(...inputs[k].shape));
  const room = np.wasmFreeBytes();
  const using = (read) => () => {
    const made = [];
    const spent = (array) => (made.push(array), array);
    const value = read(spent(f(...operands, spent)));
    for (const array of made) array.dispose?.();
    return value;
  };
  return {
    name: 'numpy-ts',
    run: using((result) => result),
    values: using((result) => result.toArray?.().flat(Infinity) ?? result),
    free() {
      if (np.wasmFreeBytes() < room / 2) throw new Error('The benchmark leaks numpy-ts arrays');
      for (const array of [...operands, ...owners]) array.dispose();
    },
  };
}

export function tensorflow(f, ...inputs) {
  const operands = inputs.map(({ data, shape }) => tf.tensor(data, shape));
  const run = () => {
    const result = f(...operands);
    const values = result.dataSync();
    result.dispose();
    return values;
  };
  return { ...plain('TensorFlow.js', run), free: () => tf.dispose(operands) };
}

/** Compiled with `jit`. An operation consumes its operands, hence `ref`. */
export function jax(f, ...inputs) {
  const operands = inputs.map(({ data, shape, dtype }) =>
    jaxJs.numpy.array(data, { shape, dtype }),
  );
  const compiled = jaxJs.jit(f);
  return {
    ...plain('jax-js', () => compiled(...operands.map((operand) => operand.ref)).dataSync()),
    free: () => [compiled, ...operands].forEach((held) => held.dispose()),
  };
}

/** ndarray-ops writes into an array that it is given. It gets a fresh one, as our result is. */
export function scijs(f, shape, ...inputs) {
  const operands = inputs.map((given) => ndarray(given.data, given.shape));
  const { data } = inputs[0];
  return plain('ndarray-ops', () => {
    const out = ndarray(new data.constructor(data.length), shape);
    f(out, ...operands);
    return out.data;
  });
}
