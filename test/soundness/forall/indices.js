// Random index expressions in the body of a `forall`, each selecting from an axis that may be too short.

import { expect } from 'vitest';
import { positions } from '../../support/shapes.js';
import {
  codeOf,
  exceeds,
  isLiteral,
  literal,
  minus,
  named,
  plus,
  same,
  times,
  typeOf,
  valueOf,
} from '../sizes.js';
import { evaluate } from './model.js';

const ONE = literal(1);

/** One less. Below a literal 0 the bound is unknown, which is `undefined`. */
const lessOne = (x) => (x?.size ? minus(x, ONE) : undefined);

export function someIndex(random) {
  const { below, oneIn, pick } = random;
  const name = () => named(pick(['a', 'b']));
  const size = () =>
    pick([
      literal(below(4)),
      name(),
      name(),
      plus(name(), ONE),
      minus(name(), literal(1 + below(2))),
      times(name(), literal(2)),
    ]);
  const ranges = { i: size(), j: size() };
  const used = [...Object.values(ranges)];

  /** `value` takes numbers for the names and for `i` and `j`. */
  function leaf() {
    const [n, shift, loop] = [below(3), below(7) - 3, pick(['i', 'j'])];
    const [bound, end] = [ranges[loop], codeOf(ranges[loop], random)];
    const variable = { code: loop, bound, value: (at) => at[loop] };
    return pick([
      variable,
      variable,
      variable,
      { code: `${n}`, bound: literal(n + 1), value: () => n },
      {
        code: `finMod(${end}, ${loop} + ${shift})`,
        bound,
        value: (at) => (at[loop] + shift + 3 * evaluate(bound, at)) % evaluate(bound, at),
      },
      {
        code: `finClamp(${end}, ${loop} + ${shift})`,
        bound,
        value: (at) => Math.min(Math.max(at[loop] + shift, 0), evaluate(bound, at) - 1),
      },
    ]);
  }

  function expression(depth) {
    const operand = () => (depth > 1 && oneIn(2) ? expression(depth - 1) : leaf());
    const x = operand();
    if (oneIn(3)) {
      const k = size();
      used.push(k);
      const last = lessOne(x.bound);
      const bound = k.size === 0 ? ONE : last && plus(times(last, k), ONE);
      return {
        code: `finMul(${x.code}, ${codeOf(k, random)})`,
        bound,
        value: (at) => x.value(at) * evaluate(k, at),
      };
    }
    const y = operand();
    const bound = x.bound && y.bound && lessOne(plus(x.bound, y.bound));
    return {
      code: `finAdd(${x.code}, ${y.code})`,
      bound,
      value: (at) => x.value(at) + y.value(at),
    };
  }

  const { code, bound, value } = expression(3);
  const near = bound ?? size();
  const extent = pick([
    near,
    near,
    plus(near, size()),
    minus(near, ONE),
    minus(plus(near, name()), ONE),
    size(),
  ]);
  // An extent that is negative for all sizes is refused for that.
  if (
    [extent, near].some((x) => exceeds(literal(0), x) && (x === extent || isLiteral(x))) ||
    valueOf(extent) > 5000
  )
    return someIndex(random);

  const loops = Object.entries(ranges).map(
    ([loop, end]) => `for (const ${loop} of range(${codeOf(end, random)}))`,
  );
  const type = `Below<${bound ? typeOf(bound) : 'number'}>`;
  const body = `const v = imap(${codeOf(extent, random)}, Number), seen: number[] = []; ${loops.join(' ')} { const index = ${code}; const exact: Exactly<typeof index, ${type}> = true; seen.push(sel(v, index)); } return seen;`;
  const program = `overSizes(({ a, b }) => { ${body} })`;
  if (!bound || !exceeds(plus(extent, ONE), bound))
    return { kind: 'too short', code: program, rejected: true };

  function verify(run) {
    const f = run();
    for (const [a, b] of positions([4, 4])) {
      if ([extent, ...used].some((x) => evaluate(x, { a, b }) < 0)) continue;
      const all = positions(Object.values(ranges).map((x) => evaluate(x, { a, b })));
      expect(f(a, b)).toEqual(all.map(([i, j]) => value({ a, b, i, j })));
    }
  }
  return { kind: same(extent, bound) ? 'exact' : 'longer', code: program, verify };
}
