// A program may load the ES module and the CommonJS build together. Each error carries its class's
// name under a registered symbol, so that `instanceof` holds across the two.

const CLASS: unique symbol = Symbol.for('leveled-arrays.error');

/** A subclass keeps the ordinary test. */
function recognise(Failure: new () => Error, name: string): void {
  Object.defineProperty(Failure.prototype, CLASS, { value: name });
  Object.defineProperty(Failure, Symbol.hasInstance, {
    value(this: unknown, error: { [CLASS]?: string } | undefined): boolean {
      return this === Failure
        ? error?.[CLASS] === name
        : Object.prototype.isPrototypeOf.call((this as typeof Failure).prototype, error!);
    },
  });
}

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

  static {
    recognise(this, 'ShapeError');
  }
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

  static {
    recognise(this, 'IndexError');
  }
}
