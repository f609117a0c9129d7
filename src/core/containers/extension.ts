// The extension of a container, ⟦S ◃ P⟧ X = Σ (s : S) (P s → X), and its shape-indexed form.
// The function is tabulated, so equal positions select equal elements.

import { checkArguments, checkCallback } from '../messages/arguments';
import { type Unrefuted } from '../messages/check';
import { indexAt, locate } from '../index/ix';
import { show } from '../messages/show';
import { checkBuffer, elementAt, LAYOUT, OFFSET, type Stored } from '../storage/stored';
import { fingerprint } from '../storage/fingerprint';
import { tabulate as fillTower } from '../storage/tabulate';
import { level1 } from '../shape/tower';
import {
  type Con,
  type Container,
  type Fibre,
  fibreOf,
  openContainer,
  type Po,
  type Problem,
  type Sh,
} from './con';
import type { PositionIn } from './position-check';
import type { Tidy } from './tidy';

/**
 * The extension ⟦C⟧ X: some shape of `C`, and an `X` at each of its positions. Every `TC` is
 * assignable to it. It iterates over its elements in the order of their positions.
 *
 * @example
 * ```ts
 * const lists: Ext<List, string>[] = [tabulate(list, 1, () => 'a'), tabulate(list, 2, () => 'b')];
 * lists.map((xs) => xs.shape); // => [1, 2]
 * ```
 */
export interface Ext<out C extends Con, out X> extends Iterable<X> {
  readonly container: C;
  /** A frozen copy of the shape. */
  readonly shape: Sh<C>;
  /** The number of elements. */
  readonly size: number;
}

/**
 * The paper's `TC`: ⟦C⟧ X with the shape `S` lifted into the type. It is to `Ext` as `Ar` is to
 * `AnyAr`, and is likewise immutable and invariant in its shape.
 *
 * @example
 * ```ts
 * const squares: TC<List, number, 3> = tabulate(list, 3, (i) => i * i);
 * [squares.shape, [...squares]]; // => [3, [0, 1, 4]]
 * ```
 */
export interface TC<out C extends Con, out X, in out S> extends Iterable<X> {
  readonly container: C;
  /** A frozen copy of the shape. */
  readonly shape: S;
  /** The number of elements. */
  readonly size: number;
  /** Never present. It makes the type invariant in its shape. */
  readonly '~shape'?: (shape: S) => S;
}

/**
 * Fills a shape by calling `f` once for each position, in order. It is the paper's `imap` for `TC`.
 *
 * @throws ShapeError if the container has no such shape.
 * @example
 * ```ts
 * const squares = tabulate(list, 3, (i) => i * i); // type: TC<List, number, 3>
 * [...squares]; // => [0, 1, 4]
 * ```
 */
export function tabulate<C extends Con, const S extends Sh<C>, X>(
  c: C,
  shape: Unrefuted<S, Problem<C, S>>,
  f: (position: Po<C, Tidy<S, Sh<C>>>) => X,
): TC<C, X, Tidy<S, Sh<C>>>;
export function tabulate(c: unknown, shape: unknown, f: (position: never) => unknown): unknown {
  checkArguments('tabulate', arguments, 3);
  const opened = openContainer('tabulate', c);
  checkCallback('tabulate', f);
  return fill(opened, fibreOf(opened, shape), f);
}

/**
 * `tabulate` over the container and shape of `t`. It is the form to use where they are type
 * parameters.
 *
 * @example
 * ```ts
 * function fmap<C extends Con, S, X, Y>(t: TC<C, X, S>, f: (x: X) => Y): TC<C, Y, S> {
 *   return tabulateLike(t, (p) => f(lookup(t, p)));
 * }
 * [...fmap(tabulate(list, 3, (i) => i + 1), String)]; // => ['1', '2', '3']
 * ```
 */
export function tabulateLike<C extends Con, S, X>(
  t: TC<C, unknown, S>,
  f: (position: Po<C, S>) => X,
): TC<C, X, S>;
export function tabulateLike(t: unknown, f: (position: never) => unknown): unknown {
  checkArguments('tabulateLike', arguments, 2);
  const like = openFilled('tabulateLike', t);
  checkCallback('tabulateLike', f);
  return fill(like.container, like[CONTENT].fibre, f);
}

/**
 * The element at a position. As with `sel`, a literal stands for a `Fin` that it is provably below.
 *
 * @throws IndexError if the shape has no such position.
 * @example
 * ```ts
 * const table = tabulate(tensor(list, list), [2, 3], ([i, j]) => 10 * i + j);
 * lookup(table, [1, 2]); // => 12
 * lookup(table, [1, 3]); // error: index 3 is out of bounds for axis 1 of size 3
 * ```
 */
export function lookup<C extends Con, X, S, const I>(
  t: TC<C, X, S>,
  position: PositionIn<Po<C, S>, I>,
): X;
export function lookup(t: unknown, position: unknown): unknown {
  checkArguments('lookup', arguments, 2);
  const { fibre, elements } = openFilled('lookup', t)[CONTENT];
  const { tower, strides } = elements[LAYOUT];
  const ix = indexAt(tower, fibre.positions.offsetOf(position, 0));
  return elementAt(checkBuffer(elements), elements[OFFSET] + locate(tower, strides, ix));
}

export const CONTENT: unique symbol = Symbol.for('leveled-arrays.1.content');

/** The untyped side of `Ext` and `TC`. Row-major order in `elements` is the order of positions. */
export class Filled implements Iterable<unknown> {
  declare readonly [CONTENT]: { readonly fibre: Fibre; readonly elements: Stored };
  readonly shape: unknown;
  readonly size: number;

  constructor(
    readonly container: Container,
    fibre: Fibre,
    elements: Stored,
  ) {
    this.shape = fibre.shape;
    this.size = elements.size;
    Object.freeze(Object.defineProperty(this, CONTENT, { value: { fibre, elements } }));
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this[CONTENT].elements[Symbol.iterator]();
  }

  toString(): string {
    return `TC(${this.container.kind}, shape ${show(this.shape)}) ${show(firstOf(this))}`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  /** What tells node:assert that the elements differ. */
  get [Symbol.toStringTag](): string {
    return `TC ${fingerprint(this)}`;
  }

  get __v_skip(): true {
    return true;
  }
}

/** More elements than `show` writes, so that it marks where it stops. */
function firstOf(elements: Iterable<unknown>): unknown[] {
  const first: unknown[] = [];
  for (const element of elements) if (first.push(element) > 200) break;
  return first;
}

export const isFilled = (value: unknown): value is Filled =>
  (value as Partial<Filled> | null | undefined)?.[CONTENT] !== undefined;

export function openFilled(operation: string, value: unknown): Filled {
  if (isFilled(value)) return value;
  throw new TypeError(
    `${operation} needs a filled container, not ${show(value)}: make one with tabulate or fromAr`,
  );
}

function fill(c: Container, fibre: Fibre, f: (position: never) => unknown): Filled {
  const { positions } = fibre;
  let offset = 0;
  const next = (): unknown => f(positions.at(offset++) as never);
  return new Filled(c, fibre, fillTower(level1(positions.size), undefined, next));
}
