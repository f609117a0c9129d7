// A model of solving for names, over the model's own polynomials. An equation is `[pattern, size]`,
// and a size that is `undefined` is unknown.

import { exceeds, literal, minus, plus, same, times } from '../sizes.js';

const [ZERO, ONE] = [literal(0), literal(1)];
const factors = (monomial) => monomial.split('*').filter(Boolean);

export const namesOf = (x) => [...new Set([...x.keys()].flatMap(factors))];

/** The pattern with sizes for its names. Zero times an unknown size is known. */
export function substitute(pattern, found) {
  let total = ZERO;
  for (const [monomial, coefficient] of pattern) {
    const sizes = factors(monomial).map((name) => found[name]);
    if (sizes.some((x) => x?.size === 0)) continue;
    if (sizes.includes(undefined)) return undefined;
    total = plus(total, sizes.reduce(times, literal(coefficient)));
  }
  return total;
}

/** `x / y`, or `undefined` if that is not exact. */
function divide(x, y) {
  if (x.size === 0) return ZERO;
  const [[monomial, c], [leading, d]] = [[...x][0], [...y][0]];
  const left = factors(monomial);
  for (const name of factors(leading)) {
    if (!left.includes(name)) return undefined;
    left.splice(left.indexOf(name), 1);
  }
  if (c % d !== 0n) return undefined;
  const term = new Map([[left.join('*'), c / d]]);
  const rest = divide(minus(x, times(term, y)), y);
  return rest && plus(term, rest);
}

/** Gives `{ found }`, with `misfit` if there is no solution, or `free` if a zero hides a name. */
export function solve(equations) {
  const found = {};
  const known = equations.filter(([, size]) => size);
  const hidden = equations.flatMap(([pattern, size]) => (size ? [] : namesOf(pattern)));
  let idle;
  for (let before = -1; before < Object.keys(found).length;) {
    before = Object.keys(found).length;
    idle = [];
    for (const [pattern, size] of known) {
      const [name = 'none', another] = namesOf(pattern).filter((name) => !found[name]);
      if (another) continue;
      const [low, high] = [ZERO, ONE].map((x) => substitute(pattern, { ...found, [name]: x }));
      if (same(low, high)) {
        if (!same(low, size)) return { found, misfit: true };
        if (name !== 'none') idle.push(name);
      } else {
        found[name] = divide(minus(size, low), minus(high, low));
        if (!found[name] || exceeds(ZERO, found[name])) return { found, misfit: true };
      }
    }
  }
  return { found, free: idle.some((name) => !hidden.includes(name)) };
}

/** The value of a polynomial, given numbers for its names. */
export const evaluate = (x, values) =>
  [...x].reduce((sum, [p, c]) => sum + factors(p).reduce((y, n) => y * values[n], Number(c)), 0);

/** Up to two solutions of `[pattern, number]` equations, by trying every number that could be one. */
export function search(equations, [name, ...rest], values = {}) {
  const settled = equations.filter(([pattern]) => namesOf(pattern).every((n) => n in values));
  if (settled.some(([pattern, n]) => evaluate(pattern, values) !== n)) return [];
  if (!name) return [values];
  const open = equations.filter((equation) => !settled.includes(equation));
  const most = Math.max(...equations.map(([, n]) => n)) + 2;
  const solutions = [];
  for (let n = 0; n <= most && solutions.length < 2; n++)
    solutions.push(...search(open, rest, { ...values, [name]: n }));
  return solutions;
}
