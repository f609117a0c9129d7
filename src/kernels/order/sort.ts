// Stable sorting of consecutive lines of a buffer. NaN goes last, and -0 ties with 0.

/** Sorts each line in place. Only the order of the zeros could show that `sort` is not stable. */
export function sortLines(data: Float64Array, length: number, holdsFloats: boolean): void {
  for (let start = 0; start < data.length; start += length) {
    const line = data.subarray(start, start + length);
    const zeros = holdsFloats && hasNegativeZero(line) ? zerosOf(line) : undefined;
    line.sort();
    if (zeros) line.set(zeros, line.indexOf(0));
  }
}

function hasNegativeZero(line: Float64Array): boolean {
  for (let i = 0; i < line.length; i++) if (line[i] === 0 && 1 / line[i] < 0) return true;
  return false;
}

function zerosOf(line: Float64Array): Float64Array {
  const zeros = new Float64Array(line.length);
  let count = 0;
  for (let i = 0; i < line.length; i++) if (line[i] === 0) zeros[count++] = line[i];
  return zeros.subarray(0, count);
}
