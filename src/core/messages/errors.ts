/**
 * Thrown for a shape, size, cut or length that is malformed, does not fit, or passes a limit.
 *
 * @example
 * ```ts
 * try {
 *   expectShape(vector([1, 2, 3]), 4);
 * } catch (error) {
 *   error instanceof ShapeError; // => true
 * }
 * ```
 */
export class ShapeError extends Error {
  override readonly name = 'ShapeError';
}

/**
 * Thrown for an index that is out of bounds, is no integer, or is not spelled like its shape.
 *
 * @example
 * ```ts
 * try {
 *   at(vector([1, 2, 3]), -1);
 * } catch (error) {
 *   error instanceof IndexError; // => true
 * }
 * ```
 */
export class IndexError extends Error {
  override readonly name = 'IndexError';
}
