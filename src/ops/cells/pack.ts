// The step that `unnest`, `unblocks`, `along` and `stack` share: from any array of arrays to one
// whose cells lie in a single buffer, so that its axes can be regrouped without copying.

import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import type { Tower } from '../../core/shape/tower';
import { type Layout, layoutOf } from '../../core/storage/layout';
import { standIn } from '../../core/storage/stand-in';
import {
  DATA,
  elementAt,
  isArray,
  LAYOUT,
  OFFSET,
  reader,
  Stored,
  towerOf,
} from '../../core/storage/stored';
import { Packing } from './packing';

/** The first element, or a stand-in for it if there is none. */
export function sampleCell(a: Stored): unknown {
  if (a.size > 0) return elementAt(a, a[OFFSET]);
  return standIn(a, (cause) => {
    throw new ShapeError(
      `cannot learn the shape of the results from no cells: given zeros, the callback threw ${cause}`,
      { cause },
    );
  });
}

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
  const asArray = (cell: unknown): Stored => {
    if (isArray(cell)) return cell;
    throw new ShapeError(`cannot ${verb} ${show(cell)}: every cell must be an array`);
  };
  const next = reader(a);
  const cells = Array.from({ length: a.size }, () => asArray(next()));
  checkCell(towerOf(asArray(first)));
  const packing = new Packing(verb, towerOf(a), asArray(first));
  cells.forEach((cell, k) => packing.put(k, cell));
  return packing.finish();
}
