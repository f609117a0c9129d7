// Selecting by indices and by masks, each at two sizes. The loops check nothing.
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import { argsort, filter, fromFlat, gather, nonzero, scatterAdd, unique } from '../library.js';
import { loop, numpy } from '../peers.js';

/** `count` random indices below `bound`. */
function indices(count, bound) {
  const data = input([count]).data.map((x) => Math.floor(x * bound));
  return { shape: [count], dtype: 'float64', data, array: fromFlat([count], data) };
}

/** Half true, at random. */
function mask(count) {
  const flags = Array.from(input([count]).data, (x) => x < 0.5);
  const data = Uint8Array.from(flags);
  return { shape: [count], dtype: 'bool', data, flags, array: fromFlat([count], flags) };
}

/** Not `bincount`, which in numpy-ts adds to whatever its memory held before. */
function histogram(picks, weights, spent) {
  const [counts, edges] = np.histogram(picks, 256, [0, 256], false, weights);
  spent(edges);
  return counts;
}

function gatherElements(data, picks) {
  const out = new Float64Array(picks.length);
  for (let k = 0; k < picks.length; k++) out[k] = data[picks[k]];
  return out;
}

function gatherFloat32(data, picks) {
  const out = new Float32Array(picks.length);
  for (let k = 0; k < picks.length; k++) out[k] = data[picks[k]];
  return out;
}

function gatherRows(data, picks, width) {
  const out = new Float64Array(picks.length * width);
  for (let k = 0, to = 0; k < picks.length; k++)
    for (let j = 0, from = picks[k] * width; j < width; j++) out[to++] = data[from + j];
  return out;
}

function gatherColumns(data, picks, width) {
  const out = new Float64Array((data.length / width) * picks.length);
  for (let from = 0, to = 0; from < data.length; from += width)
    for (let k = 0; k < picks.length; k++) out[to++] = data[from + picks[k]];
  return out;
}

function gatherByInt32(data, picks) {
  const out = new Float64Array(picks.length);
  for (let k = 0; k < picks.length; k++) out[k] = data[picks[k]];
  return out;
}

function countBytes(bytes) {
  const out = new Float64Array(256);
  for (let k = 0; k < bytes.length; k++) out[bytes[k]]++;
  return out;
}

function countEach(n, picks) {
  const out = new Float64Array(n);
  for (let k = 0; k < picks.length; k++) out[picks[k]]++;
  return out;
}

function addElements(n, picks, data) {
  const out = new Float64Array(n);
  for (let k = 0; k < picks.length; k++) out[picks[k]] += data[k];
  return out;
}

function addRows(n, picks, data, width) {
  const out = new Float64Array(n * width);
  for (let k = 0, from = 0; k < picks.length; k++)
    for (let j = 0, to = picks[k] * width; j < width; j++) out[to + j] += data[from++];
  return out;
}

function keepTrue(data, flags) {
  const out = new Float64Array(data.length);
  let count = 0;
  for (let i = 0; i < flags.length; i++) if (flags[i]) out[count++] = data[i];
  return out.subarray(0, count);
}

function listTrue(flags) {
  const out = new Float64Array(flags.length);
  let count = 0;
  for (let i = 0; i < flags.length; i++) if (flags[i]) out[count++] = i;
  return out.subarray(0, count);
}

function sortedDistinct(data) {
  const sorted = data.toSorted();
  let count = 1;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] !== sorted[count - 1]) sorted[count++] = sorted[i];
  return sorted.subarray(0, count);
}

/** numpy-ts takes its indices as a plain list. */
function gathering(shape, axis, count, byHand, dtype) {
  const [a, picks] = [input(shape, dtype), indices(count, shape[axis])];
  const list = [...picks.data];
  return {
    ours: () => gather(a.array, axis, picks.array),
    peers: [
      loop(() => byHand(a.data, picks.data, shape[1])),
      numpy((x) => np.take(x, list, axis), a),
    ],
  };
}

const contenders = {
  'gather of elements': (n) => gathering([n], 0, n, gatherElements),
  'gather of elements, float32': (n) => gathering([n], 0, n, gatherFloat32, 'float32'),
  'gather from a table of 256': (n) => gathering([256], 0, n, gatherElements),
  'gather of rows of 4': (n) => gathering([n / 4, 4], 0, n / 4, gatherRows),
  'gather of rows of 100': (n) => gathering([n / 100, 100], 0, n / 100, gatherRows),
  'gather of columns': (n) => gathering([n / 100, 100], 1, 100, gatherColumns),
  'gather by the result of argsort'(n) {
    const a = input([n]);
    const order = argsort(a.array, 0);
    const [picks, list] = [Int32Array.from(order), [...order]];
    return {
      ours: () => gather(a.array, 0, order),
      peers: [loop(() => gatherByInt32(a.data, picks)), numpy((x) => np.take(x, list, 0), a)],
    };
  },
  'scatterAdd, counting bytes'(n) {
    const bytes = input([n], 'uint8');
    return {
      ours: () => scatterAdd(256, bytes.array, 1),
      peers: [
        loop(() => countBytes(bytes.data)),
        numpy((i, spent) => histogram(i, undefined, spent), bytes),
      ],
    };
  },
  'scatterAdd, counting'(n) {
    const picks = indices(n, 256);
    return {
      ours: () => scatterAdd(256, picks.array, 1),
      peers: [
        loop(() => countEach(256, picks.data)),
        numpy((i, spent) => histogram(i, undefined, spent), picks),
      ],
    };
  },
  'scatterAdd of elements'(n) {
    const [picks, a] = [indices(n, 256), input([n])];
    return {
      ours: () => scatterAdd(256, picks.array, a.array),
      peers: [loop(() => addElements(256, picks.data, a.data)), numpy(histogram, picks, a)],
    };
  },
  // numpy-ts has no `add.at`.
  'scatterAdd of rows of 4'(n) {
    const [picks, a] = [indices(n / 4, 256), input([n / 4, 4])];
    return {
      ours: () => scatterAdd(256, picks.array, a.array),
      peers: [loop(() => addRows(256, picks.data, a.data, 4))],
    };
  },
  filter(n) {
    const [a, keep] = [input([n]), mask(n)];
    return {
      ours: () => filter(a.array, keep.array),
      peers: [
        loop(() => keepTrue(a.data, keep.flags)),
        numpy((m, x) => np.compress(m, x), keep, a),
      ],
    };
  },
  nonzero(n) {
    const keep = mask(n);
    return {
      ours: () => nonzero(keep.array),
      peers: [loop(() => listTrue(keep.flags)), numpy((m) => np.flatnonzero(m), keep)],
    };
  },
  unique(n) {
    const a = indices(n, n / 10);
    return {
      ours: () => unique(a.array),
      peers: [loop(() => sortedDistinct(a.data)), numpy((x) => np.unique(x), a)],
    };
  },
};

export default Object.entries(contenders).flatMap(([label, prepare]) =>
  [100_000, 1_000_000].map((n) => ({
    name: `${label}, ${n}`,
    target: ['loop', 1.5],
    prepare: () => prepare(n),
  })),
);
