import type { SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { sameShape } from '../../core/shape/same-shape';
import { isArray, open, reader, type Stored, towerOf } from '../../core/storage/stored';

/**
 * Whether two arrays have the same level, shape and elements. Elements that are arrays, or plain
 * lists such as indices, are compared in the same way, and others by `===`, except that NaN equals
 * NaN. The dtype does not count.
 *
 * @example
 * ```ts
 * equals(array([1, 2]), fromFlat([2], new Uint8Array([1, 2]))); // => true
 * equals(array([1, 2]), vector([1, 2])); // => false
 * ```
 */
export function equals(a: SomeAr<unknown>, b: SomeAr<unknown>): boolean {
  checkArguments('equals', arguments, 2);
  return sameArrays(open('equals', a), open('equals', b), []);
}

/** The pairs of lists being compared. Meeting one again means a cycle, which shows no difference. */
type Path = readonly (readonly [unknown, unknown])[];

function sameArrays(a: Stored, b: Stored, path: Path): boolean {
  if (!sameShape(towerOf(a), towerOf(b))) return false;
  const nextA = reader(a);
  const nextB = reader(b);
  for (let left = a.size; left > 0; left--) if (!sameElements(nextA(), nextB(), path)) return false;
  return true;
}

function sameElements(x: unknown, y: unknown, path: Path): boolean {
  if (x === y || Object.is(x, y)) return true;
  if (isArray(x) && isArray(y)) return sameArrays(x, y, path);
  if (!Array.isArray(x) || !Array.isArray(y) || x.length !== y.length) return false;
  if (path.some(([left, right]) => left === x && right === y)) return true;
  const longer: Path = [...path, [x, y]];
  return [...x].every((item, i) => sameElements(item, y[i], longer));
}
