// Random programs are judged three times: by a model, by the compiler, and by running them.

import { expect, test } from 'vitest';
import { judge } from './judge.js';
import { createRandom } from './random.js';
import { count, levelOf, spellType, spellValue } from './shapes.js';
import * as sizes from './sizes.js';
import { createSteps } from './steps.js';

test('400 size expressions have the types and the values of their polynomials', async () => {
  const { below, oneIn, pick } = createRandom(100_000);
  const leaf = () => {
    const text = oneIn(2) ? pick(Object.keys(sizes.VALUES)) : below(pick([3, 20, 5000, 1e6]));
    return {
      code: `${text}`,
      size: typeof text === 'string' ? sizes.named(text) : sizes.literal(text),
    };
  };
  const operand = (depth) => {
    const found = depth === 0 || oneIn(4) ? leaf() : expression(depth);
    return found.rejected || found.fails ? leaf() : found;
  };
  function expression(depth) {
    const [x, y] = [operand(depth - 1), operand(depth - 1)];
    const k = below(5);
    const [code, size, rejected, byZero] = pick([
      [`dimAdd(${x.code}, ${y.code})`, sizes.plus(x.size, y.size)],
      [`dimSub(${x.code}, ${y.code})`, sizes.minus(x.size, y.size), sizes.exceeds(y.size, x.size)],
      [`dimMul(${x.code}, ${y.code})`, sizes.times(x.size, y.size)],
      [`dimDiv(${x.code}, ${k})`, sizes.over(x.size, k), !sizes.over(x.size, k)],
      [
        `dimDiv(dimMul(${y.code}, ${x.code}), ${y.code})`,
        x.size,
        y.size.size === 0,
        sizes.valueOf(y.size) === 0,
      ],
    ]);
    if (Math.max(sizes.valueOf(x.size), 1) * Math.max(sizes.valueOf(y.size), 1) > 2 ** 50)
      return expression(depth);
    if (rejected) return { code, rejected };
    const value = sizes.valueOf(size);
    return { code, size, value, type: sizes.typeOf(size), fails: value < 0 || byZero };
  }

  const cases = Array.from({ length: 400 }, () => expression(3));
  await judge(cases);
  expect(cases.filter(({ rejected }) => rejected).length).toBeGreaterThan(20);
  expect(cases.filter(({ type }) => /Dim<.*\*.*[-+]/.test(type)).length).toBeGreaterThan(20);
});

test('300 pipelines have the shapes of the model, and just the wrong ones are rejected', async () => {
  const steps = createSteps(createRandom(300_000));
  const cases = [];
  for (let pipeline = 0; pipeline < 300; pipeline++) {
    let { code: setup, shape } = steps.first();
    setup = `const x0 = ${setup};`;
    for (let k = 0; k < 4; k++) {
      const step = steps.next(shape);
      const code = step.code.replace(/\bx\b/, `x${k}`);
      if (step.rejected) {
        cases.push({ ...step, setup, code });
        break;
      }
      shape = step.shape;
      const values = shape.extents.map(sizes.valueOf);
      if (count(values) > 20_000) break;
      const type = `Ar<${levelOf(shape)}, number, ${spellType(shape, shape.extents.map(sizes.typeOf))}>`;
      cases.push({ ...step, setup, code, type, value: JSON.parse(spellValue(shape, values)) });
      if (step.fails) break;
      setup += ` const x${k + 1} = ${code};`;
    }
  }

  await judge(cases);
  const accepted = cases.filter(({ rejected }) => !rejected);
  expect(new Set(accepted.map(({ operation }) => operation))).toEqual(new Set(steps.operations));
  expect(accepted.map(({ shape }) => levelOf(shape))).toEqual(
    expect.arrayContaining([1, 2, 3, 4, 5]),
  );
  expect(cases.length - accepted.length).toBeGreaterThan(50);
});

test('every entry of the digit tables is right', async () => {
  const cases = Array.from({ length: 100 }, (_, k) => [k % 10, Math.floor(k / 10)]).flatMap(
    ([x, y]) => [
      [`dimAdd(${10 + x}, ${10 + y})`, 20 + x + y],
      [`dimMul(${10 + x}, ${10 + y})`, (10 + x) * (10 + y)],
    ],
  );
  await judge(cases.map(([code, value]) => ({ code, value, type: `${value}` })));
});
