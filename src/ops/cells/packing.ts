import { checkSameShape } from '../../core/shape/same-shape';
import { level2, type Tower } from '../../core/shape/tower';
import { blank, commonDType, copied, paste } from '../../core/storage/assemble';
import { checkBuffer, DATA, LAYOUT, OFFSET, type Stored, towerOf } from '../../core/storage/stored';
import { copyLine } from '../../kernels/copy';
import { Kind } from '../../kernels/element';
import { rowMajor } from '../../kernels/strided';
import { inCells } from '../nest';

/** A nest that is filled a cell at a time, so that the arrays written into it need not be kept. */
export class Packing {
  private whole: Stored;
  private readonly inner: Tower;
  private readonly strides: readonly number[];

  /** The cells will be like `first`, and the dtype widens to hold them all. */
  constructor(
    private readonly verb: string,
    private readonly outer: Tower,
    first: Stored,
  ) {
    this.inner = towerOf(first);
    this.strides = rowMajor(this.inner.extents);
    this.whole = blank(level2([outer.size, this.inner.size]), first.dtype, first);
  }

  put(k: number, cell: Stored): void {
    const { kind, dtype, tower, isContiguous } = checkBuffer(cell)[LAYOUT];
    checkSameShape(this.verb, this.inner, tower);
    if (cell.dtype !== this.whole.dtype) {
      const common = commonDType(cell.dtype, this.whole.dtype);
      if (common !== this.whole.dtype) this.whole = copied(this.whole, common);
    }
    const { whole } = this;
    const { size } = tower;
    if (!isContiguous || dtype !== whole.dtype) paste(whole, cell, k * size, this.strides);
    else if (kind !== Kind.Generic && size > 8 && cell[DATA].length === size)
      (whole[DATA] as Float64Array).set(cell[DATA] as Float64Array, k * size);
    else copyLine(kind, whole[DATA], k * size, 1, kind, cell[DATA], cell[OFFSET], 1, size);
  }

  finish(): Stored {
    const { outer, inner } = this;
    const strides = rowMajor(outer.extents).map((stride) => stride * inner.size);
    return inCells(this.whole, outer, strides, inner, this.strides);
  }
}
