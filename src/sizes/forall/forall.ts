import { checkArguments, checkCallback } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { show } from '../../core/messages/show';
import type { Item, Length } from '../../nat/tuple';
import { caller } from './call';
import type {
  FitsResult,
  KeepsLiterals,
  ParametersProblem,
  ResultProblem,
  Returned,
  Sizes,
} from './definition';
import type { TypesOf } from './described';
import { type Description, readDescription } from './description';
import type { Forall, Labelled } from './signature';

type Listed<T> = Labelled<
  Length<T>,
  Item<T, 0>,
  Item<T, 1>,
  Item<T, 2>,
  Item<T, 3>,
  Item<T, 4>,
  Item<T, 5>,
  Item<T, 6>,
  Item<T, 7>
>;

// While the parameters are not yet known, each `infer` here hides the work from the checker, which
// would otherwise explore all of it.

type Body<Parameters, Y> = (
  sizes: Sizes<Parameters> extends infer Named ? Named : never,
  ...values: TypesOf<Parameters, false> extends infer Values extends unknown[] ? Values : never
) => Y;

type Made<Parameters, Y> =
  Listed<TypesOf<Parameters, true>> extends infer Formals extends unknown[]
    ? Forall<(...values: Formals) => Y>
    : never;

/**
 * A function that is checked once, over named sizes, and can be called at any sizes. Each parameter
 * is described by a pattern, a record of descriptions, or a `param`. The body gets the sizes first,
 * each a `Dim` of its name, and then the arguments.
 *
 * A call solves the names, in the types and again at run time, and its result's type has the solution
 * put in. The solution is kept, so a call with shapes met before takes time only for each array, list
 * item and index that it is given.
 *
 * @throws ShapeError from a call whose arguments do not fit. The body is then not called.
 * @example
 * ```ts
 * const halve = forall([['2*m', '2*n']], ({ m, n }, a) =>
 *   reshape(map(nest(reshape(a, [[m, 2], [n, 2]]), [1, 1]), mean), [m, n]));
 * const small = halve(halve(zeros([480, 640]))); // type: Ar<2, number, [120, 160]>
 * halve(zeros([481, 640])); // error: argument 1: axis 0 of size 481 is not 2*m
 * ```
 */
export function forall<const Parameters extends readonly Description[], Y>(
  parameters: Unrefuted<Parameters, ParametersProblem<Parameters>>,
  body: Body<Parameters, Y>,
): Made<Parameters, Y>;
/**
 * With a description of the result, which the body must fit. In a level-2 pattern, `'...b'` stands for
 * zero or more axes: the body sees one axis of size `b`, and the result unfolds it again.
 *
 * @example
 * ```ts
 * const centre = forall([['...b', 'n']], ['...b', 'n'], (_, a) =>
 *   along(a, [1], (row) => sub(row, mean(row))));
 * toNested(centre(array([1, 2, 3]))); // => [-1, 0, 1]
 * const centred = centre(zeros([2, 5, 3])); // type: Ar<2, number, [2, 5, 3]>
 * ```
 */
export function forall<
  const Parameters extends readonly Description[],
  const Result extends Description,
  Y extends KeepsLiterals,
>(
  parameters: Unrefuted<Parameters, ParametersProblem<Parameters>>,
  result: Unrefuted<Result, ResultProblem<Parameters, Result>>,
  body: Body<Parameters, FitsResult<Parameters, Result, Y>>,
): Made<Parameters, Returned<Result, Y>>;
export function forall(parameters: unknown, second: unknown, third?: unknown): unknown {
  checkArguments('forall', arguments, 3);
  if (!Array.isArray(parameters))
    throw new TypeError(`forall needs a list of parameters, not ${show(parameters)}`);
  const body = third === undefined ? second : third;
  if (typeof second === 'function') checkArguments('forall', arguments, 2);
  checkCallback('forall', body);
  const call = caller(
    Array.from(parameters, (description) => readDescription(description)),
    third === undefined ? undefined : readDescription(second),
    body as () => unknown,
  );
  const count = parameters.length;
  function made(): unknown {
    if (arguments.length > count) checkArguments('this function', arguments, count);
    return call(arguments);
  }
  return Object.defineProperty(made, 'length', { value: count });
}
