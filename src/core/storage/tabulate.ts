// Filling a fresh array with the results of a function.

import { type Data, type DType, holdsBigInts } from '../../kernels/dtype';
import { isCommon, Kind, kindOf, writeNumber } from '../../kernels/element';
import { show } from '../messages/show';
import type { Tower } from '../shape/tower';
import { ownBuffer } from './buffer';
import { markUntyped } from './stand-in';
import { contiguous, type Stored } from './stored';

/**
 * A fresh array, to be filled in row-major order. With no dtype asked for, it is float64 if every
 * element is a number, and generic otherwise.
 */
export class Filling {
  declare readonly size: number;
  /** The buffer, if a loop may write numbers straight into it. */
  declare direct: Data<number> | null;
  readonly #tower: Tower;
  readonly #asked: DType | undefined;
  #kind: Kind;
  #data: Data;

  constructor(tower: Tower, asked: DType | undefined) {
    this.#tower = tower;
    this.#asked = asked;
    this.#kind = kindOf(asked ?? 'float64');
    this.#data = ownBuffer(tower, asked ?? 'float64');
    this.size = tower.size | 0;
    this.direct = isCommon(this.#kind) ? (this.#data as Data<number>) : null;
  }

  /** Gives `direct`, which a value that is no number may have taken away. */
  put(i: number, value: unknown): Data<number> | null {
    const kind = this.#kind;
    if (typeof value === 'number' && kind < Kind.BigInt) {
      writeNumber(kind, this.#data as Data<number>, i, value);
    } else if (typeof value === 'bigint' && kind === Kind.BigInt) {
      this.#data[i | 0] = value;
    } else {
      if (kind !== Kind.Generic) this.#widen(i, value);
      this.#data[i] = value;
    }
    return this.direct;
  }

  /** Makes room for a value that does not fit, keeping the `count` numbers before it. */
  #widen(count: number, misfit: unknown): void {
    const asked = this.#asked;
    const data = this.#data;
    if (asked) {
      const held = holdsBigInts(asked) ? 'bigints' : 'numbers';
      throw new TypeError(`cannot store ${show(misfit)} as ${asked}, which holds ${held}`);
    }
    this.#kind = Kind.Generic;
    this.#data = ownBuffer(this.#tower, 'generic');
    this.direct = null;
    for (let k = 0; k < count; k++) this.#data[k] = data[k];
  }

  finish(): Stored {
    const dtype = this.#kind === Kind.Generic ? 'generic' : (this.#asked ?? 'float64');
    const result = contiguous(this.#tower, this.#data, dtype);
    return this.#asked || this.size > 0 ? result : markUntyped(result);
  }
}

/** A `Filling` with the results of `next`, which is called once for each element. */
export function tabulate(tower: Tower, asked: DType | undefined, next: () => unknown): Stored {
  const result = new Filling(tower, asked);
  for (let i = 0; i < result.size; i++) result.put(i, next());
  return result.finish();
}
