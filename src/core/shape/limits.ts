// How many extents and levels a shape may have.

import { ShapeError } from '../messages/errors';

export const MAX_EXTENTS = 64;
export const MAX_LEVEL = 32;

export const tooManyExtents = (): ShapeError =>
  new ShapeError(`a shape exceeds the limit of ${MAX_EXTENTS} extents`);

export const tooManyLevels = (): ShapeError =>
  new ShapeError(`a shape exceeds the limit of level ${MAX_LEVEL}`);
