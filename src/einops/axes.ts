// Arrays whose axes have names. Every operation splits its arrays so, and then groups the names.

import { level2, withinLimit } from '../core/shape/tower';
import { LAYOUT, type Stored, view } from '../core/storage/stored';
import { reshaped } from '../ops/reshape';
import { type Known, sizeOfItem, sizeOfWord } from './known';
import type { Side } from './side';

export interface Named {
  readonly array: Stored;
  readonly names: readonly string[];
}

export const namesIn = (side: Side): string[] => side.flat().filter((word) => word !== '1');

/** A view with an axis for each word of a side that fits the array. */
export function split(a: Stored, side: Side, known: Known): Named {
  const names = namesIn(side);
  if (side.every((item, axis) => item === names[axis])) return { array: a, names };
  return { array: reshaped(a, level2(names.map((name) => sizeOfWord(name, known)))), names };
}

/** A name on no axis has stride 0, which repeats. A name on several walks their diagonal. */
export function strideOf({ array, names }: Named, name: string): number {
  const { strides } = array[LAYOUT];
  return names.reduce((total, own, axis) => (own === name ? total + strides[axis] : total), 0);
}

/** The array with an axis for each item of the side. It is copied if a group is not contiguous. */
export function arranged(source: Named, side: Side, known: Known): Stored {
  const tower = withinLimit(level2(side.map((item) => sizeOfItem(item, known))));
  const names = namesIn(side);
  const strides = names.map((name) => strideOf(source, name));
  if (side.every((item, axis) => item === names[axis])) return view(source.array, tower, strides);
  const parts = level2(names.map((name) => sizeOfWord(name, known)));
  return reshaped(view(source.array, parts, strides), tower);
}
