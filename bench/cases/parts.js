// Moving parts of a matrix about, each at two sizes. Where ours is a view, `toFlat` copies it out.
import * as np from 'numpy-ts';
import { input } from '../inputs.js';
import {
  flatten,
  max,
  mean,
  paste,
  pool,
  roll,
  slice,
  split,
  squeeze,
  stack,
  toFlat,
  transpose,
  unsqueeze,
} from '../library.js';
import { transposed } from '../loops.js';
import { loop, numpy } from '../peers.js';

const COLUMNS = 500;

function rollColumns(data, columns, shift) {
  const out = new Float64Array(data.length);
  for (let row = 0; row < data.length; row += columns) {
    for (let j = shift; j < columns; j++) out[row + j] = data[row + j - shift];
    for (let j = 0; j < shift; j++) out[row + j] = data[row + j - shift + columns];
  }
  return out;
}

function pasteAtOne(data, columns, part, width) {
  const out = data.slice();
  for (let from = 0, to = columns + 1; from < part.length; to += columns)
    for (let j = 0; j < width; j++) out[to + j] = part[from++];
  return out;
}

function interleave(a, b) {
  const out = new Float64Array(2 * a.length);
  for (let i = 0; i < a.length; i++) {
    out[2 * i] = a[i];
    out[2 * i + 1] = b[i];
  }
  return out;
}

function everyOther(data, columns) {
  const out = new Float64Array(data.length / 4);
  for (let row = 0, to = 0; row < data.length; row += 2 * columns)
    for (let j = 0; j < columns; j += 2) out[to++] = data[row + j];
  return out;
}

function rightHalf(data, columns) {
  const out = new Float64Array(data.length / 2);
  for (let row = 0, to = 0; row < data.length; row += columns)
    for (let j = columns / 2; j < columns; j++) out[to++] = data[row + j];
  return out;
}

/** 3×3 windows, 2 apart. */
function maxPool(data, rows, columns) {
  const out = new Float64Array(((rows - 1) >> 1) * ((columns - 1) >> 1));
  const three = (i) => Math.max(data[i], data[i + 1], data[i + 2]);
  for (let row = 0, to = 0; row + 3 <= rows; row += 2) {
    for (let i = row * columns, last = i + columns - 3; i <= last; i += 2)
      out[to++] = Math.max(three(i), three(i + columns), three(i + 2 * columns));
  }
  return out;
}

function meanPool(data, rows, columns) {
  const out = new Float64Array(((rows - 1) >> 1) * ((columns - 1) >> 1));
  const three = (i) => data[i] + data[i + 1] + data[i + 2];
  for (let row = 0, to = 0; row + 3 <= rows; row += 2) {
    for (let i = row * columns, last = i + columns - 3; i <= last; i += 2)
      out[to++] = (three(i) + three(i + columns) + three(i + 2 * columns)) / 9;
  }
  return out;
}

/** numpy-ts has no sliding windows, so it combines nine slices in steps of 2. */
const nineSlices = (x, spent, combine) =>
  Array.from({ length: 9 }, (_, k) => {
    const starts = [Math.floor(k / 3), k % 3];
    return spent(x.slice(...starts.map((i, axis) => `${i}:${x.shape[axis] - 2 + i}:2`)));
  }).reduce((p, q) => spent(combine(p, q)));

const copying = (view, a) => numpy((x, spent) => np.ascontiguousarray(spent(view(x, spent))), a);

const contenders = {
  roll: (a) => ({
    ours: () => roll(a.array, 1, 7),
    peers: [loop(() => rollColumns(a.data, COLUMNS, 7)), numpy((x) => np.roll(x, 7, 1), a)],
  }),
  paste(a, rows) {
    const part = input([rows / 2, COLUMNS / 2]);
    const assign = (x, y, spent) => {
      const out = x.copy();
      np.copyto(spent(out.slice(`1:${rows / 2 + 1}`, `1:${COLUMNS / 2 + 1}`)), y);
      return out;
    };
    return {
      ours: () => paste(a.array, [1, 1], part.array),
      peers: [
        loop(() => pasteAtOne(a.data, COLUMNS, part.data, COLUMNS / 2)),
        numpy(assign, a, part),
      ],
    };
  },
  'stack along the last axis'(a) {
    const b = input(a.shape);
    return {
      ours: () => stack([a.array, b.array], { axis: -1 }),
      peers: [loop(() => interleave(a.data, b.data)), numpy((x, y) => np.stack([x, y], -1), a, b)],
    };
  },
  'slice in steps of 2, copied': (a, rows) => ({
    ours: () => toFlat(slice(a.array, [0, 0], [rows / 2, COLUMNS / 2], { step: [2, 2] })),
    peers: [loop(() => everyOther(a.data, COLUMNS)), copying((x) => x.slice('::2', '::2'), a)],
  }),
  'split, one half copied': (a) => ({
    ours: () => toFlat(split(a.array, 1, 2)[1]),
    peers: [
      loop(() => rightHalf(a.data, COLUMNS)),
      copying((x, spent) => np.split(x, 2, 1).map(spent)[1], a),
    ],
  }),
  'squeeze of unsqueeze, copied': (a) => ({
    ours: () => toFlat(squeeze(unsqueeze(a.array, 1), 1)),
    peers: [
      loop(() => a.data.slice()),
      numpy((x, spent) => spent(np.squeeze(spent(np.expand_dims(x, 1)), 1)).copy(), a),
    ],
  }),
  'flatten of a transpose': (a) => ({
    ours: () => flatten(transpose(a.array)),
    peers: [
      loop(() => transposed(a.data, ...a.shape)),
      numpy((x, spent) => spent(x.T).flatten(), a),
    ],
  }),
  'pool with a stride, 3×3 max': (a) => ({
    ours: () => pool(a.array, [3, 3], max, { stride: [2, 2] }),
    peers: [
      loop(() => maxPool(a.data, ...a.shape)),
      numpy((x, spent) => nineSlices(x, spent, np.maximum), a),
    ],
  }),
  'pool with a stride, 3×3 mean': (a) => ({
    ours: () => pool(a.array, [3, 3], mean, { stride: [2, 2] }),
    peers: [
      loop(() => meanPool(a.data, ...a.shape)),
      numpy((x, spent) => np.divide(nineSlices(x, spent, np.add), 9), a),
    ],
  }),
};

export default Object.entries(contenders).flatMap(([label, prepare]) =>
  [200, 2000].map((rows) => ({
    name: `${label}, ${rows}×${COLUMNS}`,
    target: ['loop', 1.5],
    prepare: () => prepare(input([rows, COLUMNS]), rows),
  })),
);
