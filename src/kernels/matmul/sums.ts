import { Kind } from '../element';
import { copyOut } from './heap';
import { AREA, type Floats, type Kernel } from './kernel';

/**
 * How many blocks are added up in float32 before their sum moves to float64. A term then meets at
 * most DEEPEST + STRETCH roundings of 2^-24 each, which is just under 1e-5.
 */
const STRETCH = 32;

/** The sums for one block of a result, to which a kernel adds one block of terms after another. */
export class Sums {
  private blocks = 0;
  private totals: Float64Array | null = null;

  constructor(
    private readonly kernel: Kernel,
    private readonly rows: number,
    private readonly columns: number,
  ) {}

  /** Adds the product of the block at position `a` and that of b, which lies by columns if `down`. */
  add(a: number, depth: number, down: boolean): void {
    const { kernel, rows, columns } = this;
    if (this.blocks === STRETCH && kernel.kind === Kind.Float32) this.carry();
    const rowStride = down ? 1 : columns;
    const columnStride = down ? depth : 1;
    const resume = this.blocks++ > 0;
    kernel.multiplyBlock(3 * AREA, rows, depth, columns, a, AREA, rowStride, columnStride, resume);
  }

  /** Writes the sums from position `to` on, in rows `pitch` apart. */
  finish(out: Floats, to: number, pitch: number): void {
    const { kernel, rows, columns } = this;
    if (this.totals) return copyOut(out, to, pitch, this.carry(), 0, rows, columns);
    kernel.closeUp(3 * AREA, rows, columns);
    copyOut(out, to, pitch, kernel.heap, 3 * AREA, rows, columns);
  }

  private carry(): Float64Array {
    const { kernel, rows, columns } = this;
    const { heap } = kernel;
    const totals = (this.totals ??= new Float64Array(rows * columns));
    kernel.closeUp(3 * AREA, rows, columns);
    for (let i = 0; i < totals.length; i++) totals[i] += heap[3 * AREA + i];
    this.blocks = 0;
    return totals;
  }
}
