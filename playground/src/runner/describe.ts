// Turns any value into something to draw: a grid for an array, and text for the rest.

import type { AnyAr } from 'leveled-arrays';
import { layOut } from '../layout';
import { asValue, extentsOf } from '../spelling';
import { elementAt, isArray } from './arrays';
import { inspect, shorten } from './inspect';
import type { Shown } from './protocol';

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
  return isFraction ? String(Number(value.toPrecision(6))) : shorten(inspect(value), 40);
}

function drawn(a: AnyAr<unknown>, room: number, depth: number): Shown {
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
    return element(elementAt(a, ix.reverse()), Math.floor(room / count), depth);
  });
  const part = count < a.size ? `first ${kept.join(' × ')} shown` : '';
  const about = depth === 0 ? [`level ${a.level}`, `shape ${asValue(a.shape)}`, a.dtype] : [];
  return { caption: [...about, part].filter(Boolean).join(' · '), layout };
}

export function describe(value: unknown): Shown {
  try {
    if (isArray(value)) return drawn(value, MOST_ELEMENTS, 0);
    return shorten(typeof value === 'string' ? value : inspect(value), 5000);
  } catch {
    // A getter or a proxy may throw.
    return '[a value that cannot be shown]';
  }
}
