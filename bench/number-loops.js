// The hand-written loops of cases/numbers.js. Each is written out, so that the engine compiles it
// for one operation and one kind of buffer.

export function abs(a) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.abs(a[i]);
  return out;
}

export function sqrt(a) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.sqrt(a[i]);
  return out;
}

export function exp(a) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.exp(a[i]);
  return out;
}

export function tanh(a) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.tanh(a[i]);
  return out;
}

export function round(a) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) {
    const up = Math.round(a[i]);
    out[i] = up - a[i] === 0.5 && up % 2 !== 0 ? up - 1 : up;
  }
  return out;
}

export function abs32(a) {
  const out = new Float32Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.abs(a[i]);
  return out;
}

export function triple32(a) {
  const out = new Float32Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = a[i] * 3;
  return out;
}

export function pow(a, b) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = a[i] ** b[i];
  return out;
}

export function maximum(a, b) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.max(a[i], b[i]);
  return out;
}

export function clip(a) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.min(Math.max(a[i], 0.25), 0.75);
  return out;
}

export function lt(a, b) {
  const out = new Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = a[i] < b[i];
  return out;
}

export function where(mask, a, b) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = mask[i] ? a[i] : b[i];
  return out;
}

export function count(mask) {
  let total = 0;
  for (let i = 0; i < mask.length; i++) if (mask[i]) total++;
  return total;
}

export function all(mask) {
  for (let i = 0; i < mask.length; i++) if (!mask[i]) return 0;
  return 1;
}

export function subRow(a, row, columns) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i += columns)
    for (let j = 0; j < columns; j++) out[i + j] = a[i + j] - row[j];
  return out;
}

export function variance(a) {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i];
  const mean = total / a.length;
  let squares = 0;
  for (let i = 0; i < a.length; i++) squares += (a[i] - mean) * (a[i] - mean);
  return squares / a.length;
}

/** Of an even number of elements. */
export function median(a) {
  const sorted = a.slice().sort();
  return (sorted[a.length / 2 - 1] + sorted[a.length / 2]) / 2;
}

export function sumColumns(a, columns) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < columns; i++) out[i] = a[i];
  for (let i = columns; i < a.length; i++) out[i] = out[i - columns] + a[i];
  return out;
}

export function sumRows(a, columns) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i += columns)
    for (let j = 1, last = (out[i] = a[i]); j < columns; j++) out[i + j] = last = last + a[i + j];
  return out;
}

export function maxRows(a, columns) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i += columns)
    for (let j = 1, last = (out[i] = a[i]); j < columns; j++)
      out[i + j] = last = Math.max(last, a[i + j]);
  return out;
}

export function decayRows(a, columns) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i += columns)
    for (let j = 1, last = (out[i] = a[i]); j < columns; j++)
      out[i + j] = last = 0.9 * last + a[i + j];
  return out;
}

export const argsort = (a) => Int32Array.from(a.keys()).sort((i, j) => a[i] - a[j]);
