// The hand-written loops. Each meets only Float64Array, and allocates its result as we do.

/** Four cells a turn, with masks that spare the engine its overflow checks: the fastest we found. */
export function pool2x2(data, rows, columns) {
  const out = new Float64Array((rows * columns) / 4);
  const mask = 0x3fffffff;
  let to = 0;
  for (let row = 0; row < rows; row += 2) {
    let i = (row * columns) & mask;
    let j = (i + columns) & mask;
    const end = j;
    for (; i + 6 < end; i = (i + 8) & mask, j = (j + 8) & mask, to = (to + 4) & mask) {
      const first = data[i] + data[i + 1] + data[j] + data[j + 1];
      const second = data[i + 2] + data[i + 3] + data[j + 2] + data[j + 3];
      const third = data[i + 4] + data[i + 5] + data[j + 4] + data[j + 5];
      const fourth = data[i + 6] + data[i + 7] + data[j + 6] + data[j + 7];
      out[to] = first * 0.25;
      out[to + 1] = second * 0.25;
      out[to + 2] = third * 0.25;
      out[to + 3] = fourth * 0.25;
    }
    for (; i < end; i += 2, j += 2)
      out[to++] = (data[i] + data[i + 1] + data[j] + data[j + 1]) * 0.25;
  }
  return out;
}

export function pool3x3(data, rows, columns) {
  const out = new Float64Array((rows * columns) / 9);
  const three = (i) => data[i] + data[(i + 1) | 0] + data[(i + 2) | 0];
  let to = 0;
  for (let row = 0; row < rows; row += 3) {
    for (let i = row * columns, end = i + columns; i < end; i += 3)
      out[to++] = (three(i) + three(i + columns) + three(i + 2 * columns)) / 9;
  }
  return out;
}

export function maxPool2x2(data, rows, columns) {
  const out = new Float64Array((rows * columns) / 4);
  let to = 0;
  for (let row = 0; row < rows; row += 2) {
    for (let i = row * columns, end = i + columns; i < end; i += 2)
      out[to++] = Math.max(data[i], data[i + 1], data[i + columns], data[i + columns + 1]);
  }
  return out;
}

/** out[i, j] = 2 * a[i, j] + 1 */
export function affine(data) {
  const out = new Float64Array(data.length);
  for (let i = 0; i < data.length; i++) out[i] = 2 * data[i] + 1;
  return out;
}

/** out[i, j] = a[j, i] */
export function transposed(data, rows, columns) {
  const out = new Float64Array(data.length);
  let to = 0;
  for (let i = 0; i < columns; i++)
    for (let j = 0, from = i; j < rows; j++, from += columns) out[to++] = data[from];
  return out;
}

export function added(a, b) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = a[i] + b[i];
  return out;
}

export function total(data) {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (const last = data.length - 4; i <= last; i = (i + 4) | 0) {
    even += data[i] + data[(i + 1) | 0];
    odd += data[(i + 2) | 0] + data[(i + 3) | 0];
  }
  for (; i < data.length; i++) even += data[i];
  return even + odd;
}

export function correlate3x3(data, rows, columns, weights) {
  const out = new Float64Array((rows - 2) * (columns - 2));
  const [a, b, c, d, e, f, g, h, k] = weights;
  let to = 0;
  for (let row = 0; row < rows - 2; row++) {
    for (let i = row * columns, end = i + columns - 2; i < end; i++) {
      const j = i + columns;
      const l = j + columns;
      const top = a * data[i] + b * data[i + 1] + c * data[i + 2];
      const middle = d * data[j] + e * data[j + 1] + f * data[j + 2];
      out[to++] = top + middle + (g * data[l] + h * data[l + 1] + k * data[l + 2]);
    }
  }
  return out;
}
