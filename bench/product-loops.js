// Hand-written products. A program would have a loop for each dtype, so the benchmark imports this
// module once for each, under another name, and the engine compiles the copies apart.

/** A row by the transpose of `rows` rows, as in a language model's last layer. */
export function rowByTransposed(Floats, x, matrix, rows) {
  const out = new Floats(rows);
  const depth = x.length;
  for (let i = 0, at = 0; i < rows; i++) {
    let sum = 0;
    for (let k = 0; k < depth; k++) sum += x[k] * matrix[at++];
    out[i] = sum;
  }
  return out;
}

/** A row by a matrix, which is read in order. */
export function rowByMatrix(Floats, x, matrix, columns) {
  const sums = new Float64Array(columns);
  for (let k = 0, at = 0; k < x.length; k++) {
    const factor = x[k];
    for (let j = 0; j < columns; j++) sums[j] += factor * matrix[at++];
  }
  return new Floats(sums);
}

/** Four filters go together where there are that many, sharing each element of the window. */
export function convolve(Floats, x, [h, w, c], weights, [side, , , f], stride) {
  const rows = Math.floor((h - side) / stride) + 1;
  const columns = Math.floor((w - side) / stride) + 1;
  const out = new Floats(rows * columns * f);
  const run = side * c;
  let to = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const corner = (i * w + j) * stride * c;
      let filter = 0;
      for (; filter + 4 <= f; filter += 4) {
        let s0 = 0;
        let s1 = 0;
        let s2 = 0;
        let s3 = 0;
        for (let y = 0, k = filter; y < side; y++) {
          for (let at = corner + y * w * c, end = at + run; at < end; at++, k += f) {
            const element = x[at];
            s0 += element * weights[k];
            s1 += element * weights[k + 1];
            s2 += element * weights[k + 2];
            s3 += element * weights[k + 3];
          }
        }
        out[to++] = s0;
        out[to++] = s1;
        out[to++] = s2;
        out[to++] = s3;
      }
      for (; filter < f; filter++) {
        let sum = 0;
        for (let y = 0, k = filter; y < side; y++) {
          for (let at = corner + y * w * c, end = at + run; at < end; at++, k += f)
            sum += x[at] * weights[k];
        }
        out[to++] = sum;
      }
    }
  }
  return out;
}
