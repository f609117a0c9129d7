// One random use of each operation on an array `x` of a model shape, often a wrong one. A step
// gives its code, and either `rejected` or the shape of its result. `fails` marks an inequality
// that compiles, because it can be neither proved nor refuted, and is false for the test's values.

import { arrange, levelOf, spellIndex, spellValue } from './shapes.js';
import { codeOf, exceeds, literal, named, plus, times, valueOf, VALUES } from './sizes.js';

const ONE = literal(1);
// Each file in steps/ gives `{ anyLevel, level2 }`: its steps for any array, and for level 2.
const families = Object.values(
  import.meta.glob('./steps/*.js', { eager: true, import: 'default' }),
);

export function createSteps(random) {
  const { below, oneIn, pick } = random;
  const codes = (sizes) => sizes.map((size) => codeOf(size, random));
  const shapeCode = (shape) => spellValue(shape, codes(shape.extents));
  const zeros = (shape) => `zeros(${shapeCode(shape)})`;
  const name = () => named(pick(Object.keys(VALUES)));
  const size = () =>
    pick([
      () => literal(below(7)),
      () => literal(2 + 2 * below(2)),
      name,
      () => times(literal(2), name()),
      () => plus(name(), literal(below(3))),
    ])();
  /** Usually the same size, sometimes another, and sometimes its value with no name. */
  const nearly = (x) => (oneIn(6) ? pick([plus(x, ONE), literal(valueOf(x)), size()]) : x);
  const amount = (x) => pick([literal(below(3)), literal(below(3)), ONE, x, nearly(x)]);
  const bounded = (needed, extents) => ({
    rejected: needed.some((need, i) => exceeds(need, extents[i])),
    fails: needed.some((need, i) => valueOf(need) > valueOf(extents[i])),
  });
  const perAxis = (shape, sizes) => spellIndex(shape, codes(sizes));

  const tools = { ...random, codes, shapeCode, zeros, size, nearly, amount, bounded, perAxis };
  const steps = families.map((family) => family(tools));
  const anyLevel = Object.assign({}, ...steps.map((family) => family.anyLevel));
  const level2 = Object.assign({}, ...steps.map((family) => family.level2));

  return {
    operations: Object.keys({ ...anyLevel, ...level2 }),
    first() {
      const shape = arrange(Array.from({ length: 1 + below(4) }, size), random);
      return { code: zeros(shape), shape };
    },
    next(shape) {
      const choices = {
        ...anyLevel,
        ...(levelOf(shape) === 2 && shape.extents.length > 0 && level2),
      };
      const operation = pick(Object.keys(choices));
      return { operation, ...choices[operation](shape) };
    },
  };
}
