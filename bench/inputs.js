import { fromFlat } from './library.js';

const KINDS = { float64: Float64Array, float32: Float32Array, uint8: Uint8Array };

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Seeded random data, as a typed array for the peers and as an array of ours over the same. */
export function input(shape, dtype = 'float64') {
  const data = new KINDS[dtype](shape.reduce((size, extent) => size * extent));
  const scale = dtype === 'uint8' ? 256 : 1;
  for (let i = 0; i < data.length; i++) data[i] = scale * random();
  return { shape, dtype, data, array: fromFlat(shape, data, { copy: false }) };
}
