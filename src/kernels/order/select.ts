// Finding the element of a given rank without sorting.

/** Moves the element of rank `k` to position `k`, with none greater before it and none less after. */
export function selectRank(data: Float64Array, k: number): void {
  let low = 0;
  let high = data.length - 1;
  // Fair pivots need about three passes. Data that defeats them is sorted, so it is never quadratic.
  for (let budget = 8 * data.length; low < high; budget -= high - low) {
    if (budget < 0) return void data.subarray(low, high + 1).sort();
    const pivot = median(data[low], data[(low + high) >>> 1], data[high]);
    let i = low;
    let j = high;
    while (i <= j) {
      while (data[i] < pivot) i++;
      while (data[j] > pivot) j--;
      if (i > j) break;
      const held = data[i];
      data[i++] = data[j];
      data[j--] = held;
    }
    if (j < k) low = i;
    if (k < i) high = j;
  }
}

const median = (x: number, y: number, z: number): number =>
  Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));

/** The least element from `i` on, or NaN if any is. */
export function leastFrom(data: Float64Array, i: number): number {
  let least = Infinity;
  for (; i < data.length; i++) least = Math.min(least, data[i]);
  return least;
}
