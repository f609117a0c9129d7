// The two containers that the array hierarchy is built from.

import type { Fin } from '../index/fin';
import { natural, type NaturalProblem } from '../shape/natural';
import { type Con, define, notAShape } from './con';
import { below, TOP } from './finite';

/**
 * ⊤ ◃ λ _ → ⊤, the type of `unit`.
 *
 * @example
 * ```ts
 * const only: Po<Unit, null> = null;
 * lookup(tabulate(unit, null, () => 42), only); // => 42
 * ```
 */
export interface Unit extends Con<null> {
  readonly Po: null;
  readonly '~kind': 'unit';
  readonly '~size': 1;
}

/**
 * The container with one shape and one position, both `null`. It holds one element.
 *
 * @example
 * ```ts
 * [...positions(unit, null)]; // => [null]
 * ```
 */
export const unit = /* @__PURE__ */ define('unit', [], (shape) => {
  if (shape !== null) throw notAShape(shape, 'unit', 'write null');
  return { shape, positions: TOP };
}) as unknown as Unit;

/**
 * ℕ ◃ Fin, the type of `list`.
 *
 * @example
 * ```ts
 * const squares: Ext<List, number> = tabulate(list, 4, (i) => i * i);
 * [...squares]; // => [0, 1, 4, 9]
 * ```
 */
export interface List extends Con<number> {
  readonly Po: Fin<this['s']>;
  readonly '~kind': 'list';
  readonly '~size': this['s'];
  readonly '~problem': NaturalProblem<this['s']>;
}

/**
 * The container of lists. A shape is a length, and a position is a natural below it.
 *
 * @example
 * ```ts
 * [...positions(list, 3)]; // => [0, 1, 2]
 * ```
 */
export const list = /* @__PURE__ */ define('list', [], (shape) => {
  const n = natural(shape);
  return { shape: n, positions: below(n) };
}) as unknown as List;
