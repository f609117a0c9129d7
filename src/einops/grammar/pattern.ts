// What all patterns share: how they are taken as arguments, their limit, their cache and their arrow.

import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import type { IsUnion } from '../../nat/logic';

const MAX_LENGTH = 2048;
const MAX_CACHED = 256;

// Each placeholder that touches another takes one character.
type Some = string & {};
type Longer4 = `${Some}${Some}${Some}${Some}`;
type Longer16 = `${Longer4}${Longer4}${Longer4}${Longer4}`;
type Longer64 = `${Longer16}${Longer16}${Longer16}${Longer16}`;
type Longer256 = `${Longer64}${Longer64}${Longer64}${Longer64}`;
type Longer1024 = `${Longer256}${Longer256}${Longer256}${Longer256}`;
type TooLong = `${Longer1024}${Longer1024}${Some}${Some}`;

/** The literal `P` in a tuple, a sentence if it is too long, and `null` for any other string. */
export type Literal<P> =
  Record<never, 0> extends Record<P & string, 0>
    ? null
    : IsUnion<P> extends true
      ? null
      : P extends TooLong
        ? 'a pattern exceeds the limit of 2048 characters'
        : [P];

/**
 * The steps of a check each give their result or a sentence, which the later steps pass on. The
 * last gives an outcome: extents, a sentence, or `number[]` where only run time can tell.
 */
export type ProblemIn<Outcome> = Outcome extends string ? Outcome : never;

export type ExtentsIn<Outcome> = Outcome extends infer E
  ? E extends unknown[]
    ? E
    : number[]
  : never;

/** The problem, or else the value. A pattern's checks are never stuck, so this serves as a cheap `Or`. */
export type Unless<Problem, Value> = [Problem] extends [never] ? Value : Problem;

/** The texts before and after the arrow, or a sentence. */
export type Halves<P> =
  Literal<P> extends [string]
    ? P extends `${infer Left}->${infer Right}`
      ? Right extends `${string}->${string}`
        ? "a pattern needs exactly one '->'"
        : [Left, Right]
      : "a pattern needs exactly one '->'"
    : Literal<P>;

export function halves(pattern: string): string[] {
  const texts = pattern.split('->');
  if (texts.length !== 2) throw new ShapeError("a pattern needs exactly one '->'");
  return texts;
}

/** Takes an operation's pattern, and remembers what `read` made of the latest ones. */
export function patternReader<T>(
  operation: string,
  read: (pattern: string) => T,
): (pattern: unknown) => T {
  const cache = new Map<unknown, T>();
  return (pattern) => {
    const known = cache.get(pattern);
    if (known) return known;
    if (typeof pattern !== 'string') {
      const place = operation === 'einsum' ? ': the pattern comes first' : '';
      throw new TypeError(`${operation} needs a pattern, not ${show(pattern)}${place}`);
    }
    if (pattern.length > MAX_LENGTH)
      throw new ShapeError(`a pattern exceeds the limit of ${MAX_LENGTH} characters`);
    const result = read(pattern);
    if (cache.size === MAX_CACHED) cache.delete(cache.keys().next().value);
    cache.set(pattern, result);
    return result;
  };
}
