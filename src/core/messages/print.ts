// The elements of an array as text.

import type { Axes } from '../../kernels/strided';
import { sizeOf } from '../shape/tower';
import { show } from './show';

export interface Printable extends Axes {
  readonly offset: number;
  at(position: number): unknown;
}

/** An array with more elements than this shows only the `EDGE` items at each end of an axis. */
const SHOWN_WHOLE = 100;
const EDGE = 3;
/** Many short axes, or deep nesting, can hold any number of elements with no axis to shorten. */
const MOST_SHOWN = 600;

/** `inspect` tells arrays from other values. Arrays within the array are written on one line. */
export function print(whole: unknown, inspect: (value: unknown) => Printable | null): string {
  let budget = MOST_SHOWN;
  const write = (value: unknown, top: boolean): string => {
    budget--;
    const a = inspect(value);
    if (!a) return show(value);
    const size = sizeOf(a.extents);
    const rank = a.extents.length;
    const slice = (axis: number, position: number): string => {
      if (axis === rank) return write(a.at(position), false);
      const extent = size && a.extents[axis];
      const items: string[] = [];
      for (let i = 0; i < extent; i++) {
        if (budget <= 0 || (i === EDGE && size > SHOWN_WHOLE && extent > 2 * EDGE)) {
          items.push('...');
          i = budget <= 0 ? extent : extent - EDGE - 1;
        } else items.push(slice(axis + 1, position + i * a.strides[axis]));
      }
      return `[${items.join(top && axis < rank - 1 ? ',\n' + ' '.repeat(axis + 1) : ', ')}]`;
    };
    return top ? slice(0, a.offset) : `Ar(${budget > 0 ? slice(0, a.offset) : '...'})`;
  };
  return write(whole, true);
}
