// GPT-2's forward pass in float64, a token and a head at a time, on plain lists.

import { toNested } from 'leveled-arrays';

const dot = (xs, ys) => xs.reduce((total, x, i) => total + x * ys[i], 0);
const plus = (xs, ys) => xs.map((x, i) => x + ys[i]);
const gelu = (x) => (x / 2) * (1 + Math.tanh(0.7978845608 * (x + 0.044715 * x * x * x)));

function dense(xs, { w, b }) {
  const ys = [...b];
  toNested(w).forEach((row, i) => row.forEach((weight, j) => (ys[j] += xs[i] * weight)));
  return ys;
}

function normalise(xs, { gain, bias }) {
  const centre = xs.reduce((x, y) => x + y) / xs.length;
  const centred = xs.map((x) => x - centre);
  const spread = Math.sqrt(dot(centred, centred) / xs.length + 1e-5);
  return plus(
    [...gain].map((g, i) => (g * centred[i]) / spread),
    [...bias],
  );
}

/** Each row holds a token's query, key and value, one after another. */
function mix(rows, now, heads) {
  const width = rows[0].length / 3;
  const k = width / heads;
  const mixed = Array(width).fill(0);
  for (let from = 0; from < width; from += k) {
    const part = (row, which) => row.slice(which * width + from, which * width + from + k);
    const seen = rows.slice(0, now + 1);
    const weights = seen.map((row) => Math.exp(dot(part(rows[now], 0), part(row, 1)) / k ** 0.5));
    const total = weights.reduce((x, y) => x + y);
    seen.forEach((row, then) =>
      part(row, 2).forEach((x, d) => (mixed[from + d] += (weights[then] / total) * x)),
    );
  }
  return mixed;
}

export function plainGpt({ heads, words, places, layers, norm }, text) {
  let xs = text.map((token, place) => plus(toNested(words)[token], toNested(places)[place]));
  for (const { norm1, mixer, norm2, mlp } of layers) {
    const rows = xs.map((x) => dense(normalise(x, norm1), mixer.qkv));
    xs = xs.map((x, now) => plus(x, dense(mix(rows, now, heads), mixer.out)));
    xs = xs.map((x) => plus(x, dense(dense(normalise(x, norm2), mlp.up).map(gelu), mlp.down)));
  }
  return xs.map((x) => toNested(words).map((word) => dot(normalise(x, norm), word)));
}
