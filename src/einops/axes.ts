// Arrays whose axes have names. Every operation splits its arrays so, and then groups the names.

import { level2, withinLimit } from '../core/shape/tower';
import { LAYOUT, type Stored, view } from '../core/storage/stored';
import { reshaped } from '../ops/reshape';
import { type Known, sizeOfItem, sizeOfWord } from './fit/known';
import { type Side, wordsOf } from './grammar/side';

export interface Named {
  readonly array: Stored;
  readonly names: readonly string[];
}

/** The words of a side but for 1. Loops, since `flat` takes longer than all the rest of a view. */
export function namesIn(side: Side): string[] {
  const names: string[] = [];
  for (const item of side) {
    for (const word of wordsOf(item)) if (word !== '1') names.push(word);
  }
  return names;
}

/** Whether each item is one name, alone or in a group. */
const isPlain = (side: Side): boolean =>
  side.every((item) => wordsOf(item).length === 1 && wordsOf(item)[0] !== '1');

/** A view with an axis for each word of a side that fits the array. */
export function split(a: Stored, side: Side, known: Known): Named {
  const names = namesIn(side);
  if (isPlain(side)) return { array: a, names };
  return { array: reshaped(a, level2(names.map((name) => sizeOfWord(name, known)))), names };
}

/** A name on no axis has stride 0, which repeats. A name on several walks their diagonal. */
export function strideOf({ array, names }: Named, name: string): number {
  const { strides } = array[LAYOUT];
  return names.reduce((total, own, axis) => (own === name ? total + strides[axis] : total), 0);
}

/** The array with an axis for each item of the side. It is copied if a group is not contiguous. */
export function arranged(source: Named, side: Side, known: Known): Stored {
  const names = namesIn(side);
  const isSame =
    names.length === source.names.length && names.every((name, k) => name === source.names[k]);
  if (isSame && isPlain(side)) return source.array;
  const tower = withinLimit(level2(side.map((item) => sizeOfItem(item, known))));
  if (isSame) return reshaped(source.array, tower);
  const strides = names.map((name) => strideOf(source, name));
  if (isPlain(side)) return view(source.array, tower, strides);
  const parts = level2(names.map((name) => sizeOfWord(name, known)));
  return reshaped(view(source.array, parts, strides), tower);
}
