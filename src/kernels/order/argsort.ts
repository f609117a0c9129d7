// The positions that sort each line: a merge sort that moves keys and positions together, so that
// it reads memory in order and calls no comparator.

/** Runs of this length are sorted by insertion. */
const RUN = 8;

interface Pairs {
  readonly keys: Float64Array;
  readonly positions: Int32Array;
}

const pairs = (length: number): Pairs => ({
  keys: new Float64Array(length),
  positions: new Int32Array(length),
});

/** For each consecutive line of `data`, writes its positions in ascending order of the elements. */
export function argsortLines(out: Int32Array, data: Float64Array, length: number): void {
  if (data.length === 0) return;
  let from = pairs(length);
  let to = pairs(length);
  for (let start = 0; start < data.length; start += length) {
    const count = insertRuns(from, data, start, length);
    for (let width = RUN; width < count; width *= 2) {
      for (let i = 0; i < count; i += 2 * width)
        merge(to, from, i, Math.min(i + width, count), Math.min(i + 2 * width, count));
      [from, to] = [to, from];
    }
    let next = start;
    for (let i = 0; i < count; i++) out[next++] = from.positions[i];
    for (let i = 0; next < start + length; i++) if (Number.isNaN(data[start + i])) out[next++] = i;
  }
}

/** Takes in the elements of a line that are not NaN, as sorted runs, and gives their number. */
function insertRuns(
  { keys, positions }: Pairs,
  data: Float64Array,
  start: number,
  length: number,
): number {
  let count = 0;
  for (let position = 0; position < length; position++) {
    const key = data[start + position];
    if (key !== key) continue;
    let i = count++;
    for (; i % RUN !== 0 && keys[i - 1] > key; i--) {
      keys[i] = keys[i - 1];
      positions[i] = positions[i - 1];
    }
    keys[i] = key;
    positions[i] = position;
  }
  return count;
}

/** Merges two neighbouring runs. Arithmetic picks the side, as a branch would be wrong half the time. */
function merge(
  to: Pairs,
  { keys, positions }: Pairs,
  i: number,
  middle: number,
  end: number,
): void {
  const { keys: toKeys, positions: toPositions } = to;
  let j = middle | 0;
  let k = (i |= 0);
  for (; i < middle && j < end; k++) {
    const right = +(keys[j] < keys[i]);
    const taken = (i + ((j - i) & (0 - right))) | 0;
    toKeys[k] = keys[taken];
    toPositions[k] = positions[taken];
    i = (i + 1 - right) | 0;
    j = (j + right) | 0;
  }
  for (let rest = i < middle ? i : j; k < end; k++, rest++) {
    toKeys[k] = keys[rest];
    toPositions[k] = positions[rest];
  }
}
