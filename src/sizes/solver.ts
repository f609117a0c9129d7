// Finds the values of names from extents, for `forall`, `expectShape` and `hasShape`. `solve.ts` is
// its twin in the types: it takes the same steps in the same order, and so says the same words.

import { sameShape } from '../core/shape/same-shape';
import type { Tower } from '../core/shape/tower';
import { evaluate, type Polynomial } from './polynomial';
import { isReady, newNames } from './solvable';

/** Says that `size` is `value`. */
export interface Equation {
  readonly size: Polynomial;
  readonly value: number;
  /** Where the value was found, and on which axis if it is an extent. */
  readonly where: string;
  readonly axis?: number;
}

export interface Misfit {
  readonly where: string;
  readonly reason: string;
}

export class Solver {
  readonly values: Map<string, number>;
  /** The equations with too many new names, so far. */
  waiting: Equation[] = [];
  /** The equations that held whatever their one new name was, because a zero multiplied it. */
  readonly idle: Equation[] = [];

  constructor(known?: Iterable<[string, number]>) {
    this.values = new Map(known);
  }

  /** Takes in one more equation, and gives the first misfit that follows. */
  add(equation: Equation): Misfit | undefined {
    const { values } = this;
    const queue = [equation];
    for (let next; (next = queue.shift());) {
      if (!isReady(next.size, values)) {
        this.waiting.push(next);
        continue;
      }
      const before = values.size;
      const reason = this.settle(next);
      if (reason) return { where: next.where, reason };
      if (values.size > before) queue.unshift(...this.waiting.splice(0));
    }
    return undefined;
  }

  private settle(equation: Equation): string | undefined {
    const { values } = this;
    const { size, value, axis } = equation;
    const [name] = newNames(size, values);
    const constant = evaluate(size, (known) => values.get(known) ?? 0);
    const slope = evaluate(size, (known) => values.get(known) ?? 1) - constant;
    if (slope === 0) {
      if (name) this.idle.push(equation);
      if (constant === value) return undefined;
      if (size.names.length > 0) return `size ${size.text} cannot be both ${constant} and ${value}`;
      return axis === undefined
        ? `size ${value} is not ${size.text}`
        : `axis ${axis} has size ${value}, not ${size.text}`;
    }
    const solution = (value - constant) / slope;
    if (Number.isInteger(solution) && solution >= 0) return void values.set(name, solution + 0);
    const others = size.names.filter((known) => known !== name);
    const given = others.map((known) => `${known} is ${values.get(known)}`).join(' and ');
    const place = axis === undefined ? '' : `axis ${axis} of `;
    return `${place}size ${value} is not ${size.text} for any size ${name}${given && `, where ${given}`}`;
  }
}

/** Why a shape is not laid out like a pattern, or `undefined` if it is. */
export function layoutMisfit(tower: Tower, outline: Tower): string | undefined {
  if (outline.level !== tower.level) return `it is at level ${tower.level}, not ${outline.level}`;
  return sameShape(outline.below, tower.below)
    ? undefined
    : 'its axes differ in number or arrangement';
}
