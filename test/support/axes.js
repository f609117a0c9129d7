// Random arguments for the operations that name an axis.

import { integer, oneOf, someExtents } from './arbitraries.js';

/** A shape of level 1 or 2 with at least one axis. */
export function someShapeWithAxes(g, limits = {}) {
  const extents = someExtents(g, integer(g, 1, 4), limits);
  return extents.length === 1 ? oneOf(g, [extents, extents[0]]) : extents;
}

/** The extents at the level of `shape`, which is 1 or 2. */
export const atLevelOf = (shape, extents) => (Array.isArray(shape) ? extents : extents[0]);

/** An axis, and a way to write it: from the start or from the end. */
export function someAxis(g, rank) {
  const axis = integer(g, 0, rank - 1);
  return [axis, oneOf(g, [axis, axis - rank])];
}
