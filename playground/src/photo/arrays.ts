import { imap } from 'leveled-arrays';
import type * as exports from './exports';

/** What a program imports from './photo'. */
export function photoExports({ height, width, data }: ImageData): typeof exports {
  const level = (i: number, j: number, c: number): number => data[4 * (i * width + j) + c];
  const brightness = (i: number, j: number): number =>
    Math.round((level(i, j, 0) + level(i, j, 1) + level(i, j, 2)) / 3);
  return {
    photo: imap([height, width, 3], ([i, j, c]) => level(i, j, c)),
    grey: imap([height, width], ([i, j]) => brightness(i, j)),
  };
}
