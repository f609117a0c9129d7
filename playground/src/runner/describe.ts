// Turns any value into something to draw: a grid or a picture for an array, and text for the rest.

import type { AnyAr } from 'leveled-arrays';
import { layOut } from '../layout';
import { asValue, extentsOf } from '../spelling';
import { elementAt, isArray } from './arrays';
import { inspect, shorten } from './inspect';
import { paint, rounded } from './paint';
import type { Grid, Shown } from './protocol';

const MOST_ELEMENTS = 600;
const LONGEST_AXIS = 16;
const DEEPEST = 3;

/** Shortens the longest axes until the elements fit in `room`. */
function fitted(extents: number[], room: number): number[] {
  const kept = extents.map((extent) => Math.min(extent, LONGEST_AXIS));
  while (kept.reduce((size, extent) => size * extent, 1) > room) {
    kept[kept.indexOf(Math.max(...kept))]--;
  }
  return kept;
}

function element(value: unknown, room: number, depth: number): Shown {
  if (isArray(value) && depth < DEEPEST) return drawn(value, room, depth + 1);
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return isFraction ? rounded(value) : shorten(inspect(value), 40);
}

/** Picks out elements by their flat index. */
export type Marks = (ix: number[]) => boolean;

function drawn(a: AnyAr<unknown>, room: number, depth: number, marks?: Marks): Grid {
  const extents = extentsOf(a.shape);
  const kept = a.size === 0 ? [0] : fitted(extents, room);
  const count = kept.reduce((size, extent) => size * extent, 1);
  let position = 0;
  const layout = layOut(kept, () => {
    let rest = position++;
    const ix = kept.toReversed().map((extent) => {
      const i = rest % extent;
      rest = (rest - i) / extent;
      return i;
    });
    const shown = element(elementAt(a, ix.reverse()), Math.floor(room / count), depth);
    return marks?.(ix) ? { marked: shown } : shown;
  });
  const part = count < a.size ? `first ${kept.join(' × ')} shown` : '';
  return { caption: part, layout };
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join(' · ');

function whole(a: AnyAr<unknown>, marks?: Marks): Shown {
  const about = joined(`level ${a.level}`, `shape ${asValue(a.shape)}`, a.dtype);
  const numbers = drawn(a, MOST_ELEMENTS, 0, marks);
  const picture = paint(a, numbers.caption === '');
  return picture
    ? { ...picture, caption: joined(about, picture.caption), numbers }
    : { ...numbers, caption: joined(about, numbers.caption) };
}

export function describe(value: unknown, marks?: Marks): Shown {
  try {
    if (isArray(value)) return whole(value, marks);
    return shorten(typeof value === 'string' ? value : inspect(value), 5000);
  } catch {
    // A getter or a proxy may throw.
    return '[a value that cannot be shown]';
  }
}
