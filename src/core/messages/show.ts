// Shapes, indices and sizes as they appear in messages, at compile time and at run time.

import type { IsSize, IsUnion } from '../../nat/logic';
import type { TextOf } from '../../nat/size';
import type { IsOpen } from '../../nat/tuple';
import type { IsFound } from './check';

/** Whether `N` is one number literal, of any sign. */
export type IsLiteral<N> = [N] extends [object | null | undefined]
  ? false
  : // By its text, since `number` is assignable to a member of an enum.
    `${number}` extends `${N & number}`
    ? false
    : IsUnion<N> extends true
      ? false
      : true;

/** A type parameter is written `?`, or else the whole sentence would be stuck on it. */
type ShowItem<T, Gate> = IsFound<Show<T>, Gate> extends true ? Show<T> : '?';

type ShowItems<List> = List extends readonly [infer Head, ...infer Rest]
  ? Rest extends []
    ? ShowItem<Head, Rest>
    : `${ShowItem<Head, Rest>}, ${ShowItems<Rest>}`
  : '';

export type Show<T> =
  IsSize<T> extends true
    ? IsLiteral<T> extends true
      ? `${T & number}`
      : TextOf<T>
    : IsUnion<T> extends true
      ? '?'
      : T extends readonly unknown[]
        ? IsOpen<T> extends true
          ? '[...]'
          : `[${ShowItems<T>}]`
        : T extends { shape: infer Below; extents: infer Extents }
          ? `{ shape: ${Show<Below>}, extents: ${Show<Extents>} }`
          : T extends null
            ? 'null'
            : '?';

/** All that is left of an array after `{ ...a }`, `structuredClone` or `postMessage`. */
const COPY =
  'a copy of an array, which has lost its elements ' +
  '(send { shape: a.shape, data: toFlat(a) } instead, and open that with fromFlat)';

/** Writes any value briefly. Bad input may be huge or cyclic, so only its start is written. */
export function show(value: unknown): string {
  let budget = 200;
  const write = (item: unknown): string => {
    if (budget-- <= 0) return '...';
    if (typeof item === 'string') return `'${item}'`;
    if (typeof item === 'bigint') return `${item}n`;
    if (typeof item === 'function') return 'a function';
    if (typeof item !== 'object' || item === null) return String(item);
    if ('level' in item && 'shape' in item) return `an array of shape ${write(item.shape)}`;
    if ('_shape' in item && Object.keys(item).length === 1) return COPY;
    const list = Array.isArray(item);
    const kind = Object.prototype.toString.call(item).slice(8, -1);
    if (!list && kind !== 'Object') return `[${kind}]`;
    const parts: string[] = [];
    for (const [key, part] of list ? item.entries() : Object.entries(item)) {
      parts.push((list ? '' : `${key}: `) + write(part));
      if (budget < 0) break;
    }
    return list ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`.replace('{  }', '{}');
  };
  return write(value);
}
