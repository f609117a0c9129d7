// The step that `unnest`, `unblocks`, `along` and `stack` share: from any array of arrays to one
// whose cells lie in a single buffer, so that its axes can be regrouped without copying.

import type { AnyAr } from '../../core/ar';
import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { checkSameShape } from '../../core/shape/same-shape';
import { level2, type Tower } from '../../core/shape/tower';
import { blank, commonDType, paste } from '../../core/storage/assemble';
import { type Layout, layoutOf } from '../../core/storage/layout';
import { standIn } from '../../core/storage/stand-in';
import {
  DATA,
  elementAt,
  isArray,
  LAYOUT,
  OFFSET,
  Stored,
  towerOf,
} from '../../core/storage/stored';
import { rowMajor } from '../../kernels/strided';
import { inCells } from '../nest';

/** The first element, or a stand-in for it if there is none. */
function sampleCell(a: Stored): unknown {
  if (a.size > 0) return elementAt(a, a[OFFSET]);
  return standIn(a, (cause) => {
    throw new ShapeError(
      `cannot learn the shape of the results from no cells: given zeros, the callback threw ${cause}`,
      { cause },
    );
  });
}

/** Whether the results of a callback are all arrays, and so are to be joined. */
export const holdsArrays = (a: Stored): boolean => isArray(sampleCell(a)) && [...a].every(isArray);

/** For a result that is not one type of array: whether only run time can tell if it is joined. */
export type MayBeArray<Y> = [Extract<Y, AnyAr<unknown>>] extends [never] ? false : true;

interface Packed {
  readonly outer: Layout;
  readonly inner: Layout;
  /** The elements of the cells, under another shape. */
  regroup(tower: Tower, strides: readonly number[]): Stored;
}

/** `checkCell` sees the shape of the cells before anything is copied. */
export function pack(verb: string, a: Stored, checkCell: (inner: Tower) => void): Packed {
  if (a[LAYOUT].cell) checkCell(a[LAYOUT].cell.tower);
  const packed = a[LAYOUT].cell ? a : gather(verb, a, checkCell);
  const outer = packed[LAYOUT];
  const inner = outer.cell!;
  return {
    outer,
    inner,
    regroup: (tower, strides) =>
      new Stored(layoutOf(tower, strides, inner.dtype, inner.cell), packed[DATA], packed[OFFSET]),
  };
}

function gather(verb: string, a: Stored, checkCell: (inner: Tower) => void): Stored {
  const first = sampleCell(a);
  if (a.size === 0 && !isArray(first)) {
    throw new ShapeError(
      `cannot ${verb} an empty array whose cells have no known shape: make it with nest or fill`,
    );
  }
  const cells = (a.size === 0 ? [first] : [...a]).map((cell) => {
    if (isArray(cell)) return cell;
    throw new ShapeError(`cannot ${verb} ${show(cell)}: every cell must be an array`);
  });
  const inner = towerOf(cells[0]);
  checkCell(inner);
  for (const cell of cells) checkSameShape(verb, inner, towerOf(cell));

  const whole = blank(
    level2([a.size, inner.size]),
    cells.map((cell) => cell.dtype).reduce(commonDType),
    cells[0],
  );
  const strides = rowMajor(inner.extents);
  for (let k = 0; k < a.size; k++) paste(whole, cells[k], k * inner.size, strides);
  const outer = towerOf(a);
  return inCells(
    whole,
    outer,
    rowMajor(outer.extents).map((stride) => stride * inner.size),
    inner,
    strides,
  );
}
