// What a function made by `forall` does around its body.

import { ShapeError } from '../../core/messages/errors';
import { sameExtents } from '../../core/shape/same-shape';
import { newNames } from '../solvable';
import { Solver } from '../solver';
import { checkSignature, sizesIn } from './definition';
import { type Node, nodesIn, type SizeNode } from './description';
import { Views } from './fold';
import { Adapt, Fit, Measure, needsAdapting } from './passes';

/** What is known about one set of shapes. */
interface Solution {
  readonly numbers: readonly number[];
  readonly values: ReadonlyMap<string, number>;
  readonly axes: ReadonlyMap<string, readonly number[]>;
  readonly sizes: object;
  readonly folded: Views;
  readonly unfolded: Views;
  /** The last result that fitted, and the values of all the names with it. */
  result?: { readonly numbers: readonly number[]; readonly values: ReadonlyMap<string, number> };
}

/** How many solutions a function keeps, and the most numbers that one of them may depend on. */
const KEPT = 64;
const LONGEST = 4096;

const RESULT = 'the result';

function hashOf(numbers: readonly number[]): number {
  let hash = 0;
  for (const n of numbers) hash = (Math.imul(hash, 8191) + n) & 0x3fffffff;
  return hash;
}

export function caller(
  parameters: readonly Node[],
  result: Node | undefined,
  body: (...values: unknown[]) => unknown,
): (given: IArguments) => unknown {
  const names = checkSignature(parameters, result);
  const labels = parameters.map((_, k) => `argument ${k + 1}`);
  const adapted = parameters.map(needsAdapting);
  const adaptsResult = result && needsAdapting(result);
  const solutions = new Map<number, Solution>();
  /** The sizes that are checked once the names are solved. */
  const checkedLater = [
    ...parameters.flatMap(nodesIn).filter(({ kind }) => kind === 'index'),
    ...(result ? nodesIn(result) : []),
  ].flatMap(sizesIn);

  function solve(given: IArguments, numbers: number[], hash: number): Solution {
    const fit = new Fit();
    parameters.forEach((node, k) => fit.into(labels[k], node, given[k]));
    const { solver } = fit;
    const { values, idle, waiting } = solver;
    const needed = [...idle, ...waiting].map(({ size }) => size).concat(checkedLater);
    const sizes = Object.fromEntries(values);
    for (const name of names) {
      if (values.has(name)) continue;
      const get = (): never => {
        throw leftFree(solver, name);
      };
      if (needed.some((size) => size.names.includes(name))) get();
      // Only the items of an empty list have this size, so it matters only to a body that reads it.
      Object.defineProperty(sizes, name, { get, enumerable: true });
    }
    const solution = {
      numbers,
      values,
      axes: fit.axes,
      sizes: Object.freeze(sizes),
      folded: new Views(),
      unfolded: new Views(),
      result: undefined,
    };
    if (solutions.size >= KEPT) solutions.delete(solutions.keys().next().value!);
    if (numbers.length <= LONGEST) solutions.set(hash, solution);
    return solution;
  }

  function finish(node: Node, value: unknown, solution: Solution): unknown {
    const measure = new Measure();
    measure.into(RESULT, node, value);
    const { numbers } = measure;
    let fitted = solution.result;
    if (!fitted || !sameExtents(fitted.numbers, numbers)) {
      const { values, axes } = solution;
      const folded = new Map(Array.from(axes.keys(), (name) => [name, [values.get(name)!]]));
      const fit = new Fit(new Solver(values), folded);
      fit.into(RESULT, node, value);
      // A name of the result's own may stay free, unless something is to be checked against it.
      const bounds = nodesIn(node).filter((part): part is SizeNode => part.kind === 'index');
      const [free] = [...fit.solver.waiting, ...bounds].flatMap(({ size }) =>
        newNames(size, fit.solver.values),
      );
      if (free) throw leftFree(fit.solver, free);
      fitted = { numbers, values: fit.solver.values };
      if (numbers.length <= LONGEST) solution.result = fitted;
    }
    return adaptsResult
      ? new Adapt(fitted.values, solution.unfolded, solution.axes).into(RESULT, node, value)
      : value;
  }

  return (given) => {
    const measure = new Measure();
    for (let k = 0; k < parameters.length; k++) measure.into(labels[k], parameters[k], given[k]);
    const { numbers } = measure;
    const hash = hashOf(numbers);
    let solution = solutions.get(hash);
    if (!solution || !sameExtents(solution.numbers, numbers))
      solution = solve(given, numbers, hash);

    const values: unknown[] = [solution.sizes];
    for (let k = 0; k < parameters.length; k++) {
      values.push(
        adapted[k]
          ? new Adapt(solution.values, solution.folded).into(labels[k], parameters[k], given[k])
          : given[k],
      );
    }
    const value = body(...values);
    if (!result || result.kind === 'value') return value;
    return value instanceof Promise
      ? value.then((later) => finish(result, later, solution))
      : finish(result, value, solution);
  };
}

/** The error for a name that the shapes of a call do not give after all. */
function leftFree({ idle, values }: Solver, free: string): ShapeError {
  const equation = idle.find(({ size }) => newNames(size, values).length > 0);
  if (!equation) {
    return new ShapeError(
      `an empty list or array leaves ${free} free: give it by another argument, such as param.size('${free}')`,
    );
  }
  const { size, value, where } = equation;
  const [name] = newNames(size, values);
  return new ShapeError(
    `${where}: size ${size.text} is ${value} whatever ${name} is, which leaves ${name} free`,
  );
}
