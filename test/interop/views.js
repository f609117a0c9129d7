import { broadcastTo, drop, fromFlat, reverse, take, transpose } from 'leveled-arrays';

/** Named arrays in every kind of layout, over the numbers 0 to 23 in a typed array of this kind. */
export function views(Kind) {
  const element = Kind.name.startsWith('Big') ? BigInt : Number;
  const a = fromFlat(
    [2, 3, 4],
    Kind.from({ length: 24 }, (_, k) => element(k)),
  );
  return Object.entries({
    contiguous: a,
    transposed: transpose(a, [2, 0, 1]),
    reversed: reverse(a, 1),
    sliced: drop(a, [1, 1, 1]),
    broadcast: broadcastTo(take(a, [2, 1, 4]), [2, 3, 4]),
    empty: take(a, [2, 0, 4]),
    'rank-0': fromFlat([], Kind.of(element(7))),
  });
}

export const KINDS = [
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  BigInt64Array,
  BigUint64Array,
];

/** All that a round trip must keep. */
export const contents = (a) => ({ shape: a.shape, dtype: a.dtype, elements: [...a] });
