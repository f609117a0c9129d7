// Filling a fresh array with the results of a function.

import { type Data, type DType, holdsBigInts } from '../../kernels/dtype';
import { Kind, kindOf, writeNumber } from '../../kernels/element';
import { show } from '../messages/show';
import { type Tower, withinLimit } from '../shape/tower';
import { bufferFor } from './buffer';
import { markUntyped } from './stand-in';
import { contiguous, type Stored } from './stored';

/**
 * A fresh array, to be filled in row-major order. With no dtype asked for, it is float64 if every
 * element is a number, and generic otherwise.
 */
export class Filling {
  declare readonly size: number;
  declare private kind: Kind;
  declare private data: Data;

  constructor(
    private readonly tower: Tower,
    private readonly asked: DType | undefined,
  ) {
    this.size = withinLimit(tower).size | 0;
    this.kind = kindOf(asked ?? 'float64');
    this.data = bufferFor(tower, asked ?? 'float64');
  }

  /** Small, so that the engine copies it into each loop that calls it. */
  put(i: number, value: unknown): void {
    if (typeof value !== 'number' || this.kind !== Kind.Float64) this.putOther(i, value);
    else this.data[i] = value;
  }

  private putOther(i: number, value: unknown): void {
    const { kind } = this;
    if (kind < Kind.BigInt && typeof value === 'number')
      return writeNumber(kind, this.data as Data<number>, i, value);
    if (kind !== Kind.Generic && (kind !== Kind.BigInt || typeof value !== 'bigint'))
      this.widen(i, value);
    this.data[i] = value;
  }

  /** Makes room for a value that does not fit, keeping the `count` numbers before it. */
  private widen(count: number, misfit: unknown): void {
    const { asked, data } = this;
    if (asked) {
      const held = holdsBigInts(asked) ? 'bigints' : 'numbers';
      throw new TypeError(`cannot store ${show(misfit)} as ${asked}, which holds ${held}`);
    }
    this.kind = Kind.Generic;
    this.data = bufferFor(this.tower, 'generic');
    for (let k = 0; k < count; k++) this.data[k] = data[k];
  }

  finish(): Stored {
    const dtype = this.kind === Kind.Generic ? 'generic' : (this.asked ?? 'float64');
    const result = contiguous(this.tower, this.data, dtype);
    return this.asked || this.size > 0 ? result : markUntyped(result);
  }
}

/** A `Filling` with the results of `next`, which is called once for each element. */
export function tabulate(tower: Tower, asked: DType | undefined, next: () => unknown): Stored {
  const result = new Filling(tower, asked);
  for (let i = 0; i < result.size; i++) result.put(i, next());
  return result.finish();
}
