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

/** out[i] = a[i] * b[i] + 1 */
export function multiplyAdd(a, b) {
  const out = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = a[i] * b[i] + 1;
  return out;
}

/** `affine`, which must not meet a second kind of buffer. */
export function affine32(data) {
  const out = new Float32Array(data.length);
  for (let i = 0; i < data.length; i++) out[i] = 2 * data[i] + 1;
  return out;
}

export function sumOfSquares(data) {
  let total = 0;
  for (let i = 0; i < data.length; i++) total += data[i] * data[i];
  return total;
}

/** The mean of the four neighbours of each inner element. */
export function stencil(data, rows, columns) {
  const out = new Float64Array((rows - 2) * (columns - 2));
  let to = 0;
  for (let row = 1; row < rows - 1; row++) {
    for (let i = row * columns + 1, end = i + columns - 2; i < end; i++)
      out[to++] = (data[i - columns] + data[i + columns] + data[i - 1] + data[i + 1]) / 4;
  }
  return out;
}

/** Each row less its mean. */
export function centred(data, rows, columns) {
  const out = new Float64Array(data.length);
  for (let start = 0; start < data.length; start += columns) {
    const end = start + columns;
    let total = 0;
    for (let i = start; i < end; i++) total += data[i];
    const mean = total / columns;
    for (let i = start; i < end; i++) out[i] = data[i] - mean;
  }
  return out;
}

export function columnSums(data, rows, columns) {
  const out = new Float64Array(columns);
  for (let row = 0, i = 0; row < rows; row++) for (let j = 0; j < columns; j++) out[j] += data[i++];
  return out;
}

export function columnMaxima(data, rows, columns) {
  const out = new Float64Array(columns).fill(-Infinity);
  for (let row = 0, i = 0; row < rows; row++)
    for (let j = 0; j < columns; j++) out[j] = Math.max(out[j], data[i++]);
  return out;
}

/** One step of k-means: each centre moves to the mean of the points that are nearest to it. */
export function kMeansStep(points, centres, d) {
  const k = centres.length / d;
  const sums = new Float64Array(centres.length);
  const counts = new Float64Array(k);
  for (let point = 0; point < points.length; point += d) {
    let nearest = 0;
    let least = Infinity;
    for (let c = 0, j = 0; c < k; c++) {
      let distance = 0;
      for (let i = point, end = point + d; i < end; i++) {
        const difference = points[i] - centres[j++];
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        nearest = c;
      }
    }
    counts[nearest]++;
    for (let i = 0; i < d; i++) sums[nearest * d + i] += points[point + i];
  }
  return sums.map((sum, i) =>
    counts[Math.floor(i / d)] ? sum / counts[Math.floor(i / d)] : centres[i],
  );
}
