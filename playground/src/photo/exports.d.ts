import type { Ar } from 'leveled-arrays';

/** The photograph by row, column and colour, from 0 to 255. Both sides are multiples of 8. */
export const photo: Ar<2, number, [number, number, 3]>;

/** The photograph in shades of grey, from 0 to 255. Both sides are multiples of 8. */
export const grey: Ar<2, number, [number, number]>;
