// An empty array of arrays has no cell to ask for the shape of its cells, yet `unnest` needs that
// shape. A nest keeps it in its layout. Any other empty array can keep a recipe for a stand-in
// element, which is followed only if the shape is needed. APL does the same with its prototypes.

import { allocate } from '../../kernels/dtype';
import { type Layout, layoutOf } from './layout';
import { DATA, elementAt, LAYOUT, Stored } from './stored';

/** It is kept on the buffer, so that views share it, in the other build of the library too. */
const RECIPE: unique symbol = /* @__PURE__ */ Symbol.for('leveled-arrays.2.recipe');

/** Gives `a`, if it is empty, a recipe for what an element would have been. Its result is kept. */
export function withStandIn<A extends Stored>(a: A, recipe: () => unknown): A {
  let made: [unknown] | undefined;
  const value = (): unknown => (made ??= [recipe()])[0];
  if (a.size === 0) Object.defineProperty(a[DATA], RECIPE, { value, configurable: true });
  return a;
}

/** Marks an empty buffer that is float64 only because no element said otherwise. */
const UNTYPED: unique symbol = /* @__PURE__ */ Symbol.for('leveled-arrays.2.untyped');

export function markUntyped<A extends Stored>(a: A): A {
  if (a[DATA].length === 0) Object.defineProperty(a[DATA], UNTYPED, { value: true });
  return a;
}

/** Whether the type of the array may say that its elements are no numbers, though its dtype does not. */
export const isUntyped = (a: Stored): boolean =>
  a.dtype === 'float64' && a.size === 0 && UNTYPED in a[DATA];

const unmoving = (layout: Layout): Layout =>
  layoutOf(
    layout.tower,
    layout.strides.map(() => 0),
    layout.dtype,
    layout.cell && unmoving(layout.cell),
  );

/**
 * Something like an element of the empty array `a`: zero, or a cell of zeros, unless more is known.
 * A recipe may well reject made-up input, and then `otherwise` gives the element.
 */
export function standIn(a: Stored, otherwise: (error: unknown) => unknown = () => 0): unknown {
  const recipe = (a[DATA] as { [RECIPE]?: () => unknown })[RECIPE];
  const { tower, strides, cell } = a[LAYOUT];
  const dtype = recipe ? 'generic' : a[LAYOUT].dtype;
  const data = allocate(dtype, 1);
  try {
    if (dtype === 'generic') data[0] = recipe ? recipe() : (a[DATA][0] ?? 0);
  } catch (error) {
    data[0] = cell ? 0 : otherwise(error);
  }
  return elementAt(new Stored(unmoving(layoutOf(tower, strides, dtype, cell)), data, 0), 0);
}
