// What a container is. As a type it is the paper's record, with `Po` a function of `this['s']`.
// As a value it is a rule that checks a shape and gives the finite set of its positions.

import type { Item } from '../../nat/tuple';
import { ShapeError } from '../messages/errors';
import { show } from '../messages/show';
import { MAX_EXTENTS, MAX_LEVEL, tooManyExtents } from '../shape/limits';
import type { Finite } from './finite';

/**
 * A container: a type of shapes and, for each shape, a type of positions. To define one, extend
 * `Con<Shapes>` and write `Po` in terms of the shape `this['s']`. The members exist in types only.
 *
 * @example
 * ```ts
 * interface Square extends Con<number> {
 *   Po: [Fin<this['s']>, Fin<this['s']>];
 * }
 * const corner: Po<Square, 3> = [fin(3, 2), fin(3, 2)];
 * corner; // => [2, 2]
 * ```
 */
export interface Con<out Shapes = unknown> {
  /** The type of shapes. */
  readonly Sh: Shapes;
  /** The type of positions in the shape `this['s']`. */
  readonly Po: unknown;
  /** The argument of `Po`. */
  readonly s: this['~argument'] extends [infer S] ? S : unknown;
  /** `s` in a box. Bare, it would be merged with `unknown`, and a `Dim` would lose its name. */
  readonly '~argument': unknown;
}

/**
 * The shapes of a container.
 *
 * @example
 * ```ts
 * const length: Sh<List> = 3;
 * positions(list, length).size; // => 3
 * ```
 */
export type Sh<C extends Con> = C['Sh'];

/**
 * The positions of a container in the shape `S`.
 *
 * @example
 * ```ts
 * const last: Po<List, 3> = fin(3, 2);
 * const leftChild: Po<Tree, [[null, null], null]> = 'L';
 * [last, leftChild]; // => [2, 'L']
 * ```
 */
export type Po<C extends Con, S> = (C & { '~argument': [S] })['Po'];

// The built-in containers have two more functions of the shape, `~size` and `~problem`.

/** The number of positions in the shape `S`. */
export type Size<C, S> = C extends { '~size': unknown }
  ? Item<C & { '~argument': [S] }, '~size'>
  : number;

/** Why `S` is not a shape, although it has the type of one. */
export type Problem<C, S> = C extends { '~problem': unknown }
  ? Item<C & { '~argument': [S] }, '~problem'>
  : never;

/** A checked, frozen copy of a shape, and its positions. */
export interface Fibre {
  readonly shape: unknown;
  readonly positions: Finite;
}

type Rule = (shape: unknown, reading: Reading) => Fibre;

// Registered, as the symbols of an array are, so that both builds accept each other's containers.
const RULE: unique symbol = Symbol.for('leveled-arrays.1.container');

/** The untyped side of a container. */
export interface Container {
  /** The function or constant that made it. */
  readonly kind: string;
  readonly operands: readonly Container[];
  /** How deeply the operations are nested, which for `A(l)` is `l`. */
  readonly level: number;
  readonly [RULE]: Rule;
}

export function define(kind: string, operands: Container[], rule: Rule): Container {
  const level = Math.max(0, ...operands.map((c) => openContainer(kind, c).level + 1));
  if (level > MAX_LEVEL) throw tooDeep();
  return Object.freeze({ kind, operands: Object.freeze(operands), level, [RULE]: rule });
}

export const tooDeep = (): ShapeError =>
  new ShapeError(`a container exceeds the limit of level ${MAX_LEVEL}`);

export function openContainer(operation: string, value: unknown): Container {
  if ((value as Partial<Container> | null | undefined)?.[RULE]) return value as Container;
  throw new TypeError(`${operation} needs a container, not ${show(value)}`);
}

export const notAShape = (shape: unknown, name: string, advice: string): ShapeError =>
  new ShapeError(`${show(shape)} is not a shape of ${name}: ${advice}`);

/** The reading of one shape. A part that occurs many times in it is read once. */
export class Reading {
  /** How many positions had to be listed one by one, and the length of their text. */
  listed = 0;
  listedText = 0;
  /** How many inner shapes were copied. */
  copied = 0;
  private readonly known = new Map<Container, Map<unknown, Fibre>>();

  read(c: Container, shape: unknown): Fibre {
    const fibres = this.known.get(c) ?? new Map<unknown, Fibre>();
    this.known.set(c, fibres);
    const fibre = fibres.get(shape) ?? c[RULE](shape, this);
    if (fibre.positions.width > MAX_EXTENTS) throw tooManyExtents();
    if (!Number.isSafeInteger(fibre.positions.size)) {
      throw new ShapeError('a shape exceeds the limit of 2^53 - 1 positions');
    }
    fibres.set(shape, fibre);
    return fibre;
  }
}

export const fibreOf = (c: Container, shape: unknown): Fibre => new Reading().read(c, shape);
