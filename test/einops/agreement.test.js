// The types against the values, on generated patterns that are often spoiled: both give the same
// shape, or both refuse in the same words.

import { zeros } from 'leveled-arrays';
import * as einops from 'leveled-arrays/einops';
import { expect, test } from 'vitest';
import { createRandom } from '../soundness/random.js';
import * as model from '../soundness/sizes.js';
import { compile } from '../support/compiler.js';
import { runModule } from '../support/run-module.js';
import { extentsOf, patterns } from './generate.js';

const random = createRandom(60_000);
const { below, oneIn, pick } = random;
const somePattern = patterns(below);

const JUNK = [...'()_.,-*0', ' ', ' h ', ' z ', ' 2 ', ' 1 ', ' () ', ' ... ', '->', '\t', ''];

function spoiled(text) {
  const at = below(text.length + 1);
  return text.slice(0, at) + pick(JUNK) + text.slice(at + below(2));
}

function misfit(shape) {
  const at = below(shape.length + 1);
  return [...shape.slice(0, at), ...(oneIn(4) ? [] : [below(7)]), ...shape.slice(at + 1)];
}

/** An argument that is an array, or a list of them. */
const array = (shape) => ({ code: `zeros([${shape}])`, value: zeros(shape) });
const list = (items) => ({
  code: `[${items.map(({ code }) => code)}]`,
  value: items.map(({ value }) => value),
});
const plain = (value) => ({ code: JSON.stringify(value), value });

/** The arguments of a call, with at most one of them spoiled. */
function someArguments(op) {
  const fault = pick(['none', 'none', 'pattern', 'pattern', 'shape', 'sizes']);
  const text = (pattern) => plain(fault === 'pattern' ? spoiled(pattern) : pattern);
  const oneMisfit = (shapes, k = below(shapes.length)) =>
    shapes.map((shape, i) => (fault === 'shape' && i === k ? misfit(shape) : shape));
  if (op.endsWith('pack')) {
    const extents = (count) => Array.from({ length: count }, () => below(5));
    const [before, after] = [extents(below(3)), extents(below(2))];
    const pattern = [...['b', 'h'].slice(0, before.length), '*', ...after.map(() => 'c')].join(' ');
    const stars = Array.from({ length: 1 + below(3) }, () => extents(below(3)));
    const shapes = stars.map((star) => [...before, ...star, ...after]);
    if (op === 'pack') return [list(oneMisfit(shapes).map(array)), text(pattern)];
    const [packed] = einops.pack(shapes.map(zeros), pattern);
    const given = stars.map((star) => star.map((n) => (fault !== 'pattern' && oneIn(4) ? -1 : n)));
    return [array(oneMisfit([packed.shape])[0]), plain(given), text(pattern)];
  }
  const { pattern, sizes, lefts } = somePattern(op);
  const arrays = oneMisfit(lefts.map(extentsOf)).map(array);
  if (op === 'einsum') return [text(pattern), ...arrays];
  const name = pick([...Object.keys(sizes), 'h']);
  const given = fault === 'sizes' ? { ...sizes, [name]: pick([undefined, 0, 2, 3]) } : sizes;
  return [arrays[0], text(pattern), ...(op === 'reduce' ? [plain('sum')] : []), plain(given)];
}

const typeOf = (x) =>
  Array.isArray(x)
    ? `[${x.map(typeOf).join(', ')}]`
    : x.dtype
      ? `Ar<2, number, ${typeOf(x.shape)}>`
      : x;

function outcome(op, values) {
  try {
    return { type: typeOf(einops[op](...values)) };
  } catch ({ name, message }) {
    expect(name, message).toBe('ShapeError');
    return { message };
  }
}

test.each(Object.keys(einops))('%s', (op) => {
  const calls = Array.from({ length: 100 }, () => someArguments(op));
  const lines = calls.map((given) => `{ const x = ${op}(${given.map(({ code }) => code)}); }`);
  const { diagnostics, hover } = compile(
    `import { zeros } from 'leveled-arrays'; import { ${op} } from 'leveled-arrays/einops';${lines.join('\n')}`,
  );
  calls.forEach((given, line) => {
    const { type, message } = outcome(
      op,
      given.map(({ value }) => value),
    );
    const said = diagnostics.filter((found) => found.line === line).map((found) => found.message);
    const quoted = message && expect.stringContaining(JSON.stringify(message));
    expect.soft(said, lines[line]).toEqual(message ? [quoted] : []);
    if (type) expect.soft(hover('x', line), lines[line]).toBe(type);
  });
  expect(diagnostics.length).toBeGreaterThan(15);
  expect(diagnostics.length).toBeLessThan(75);
});

test('named sizes give the polynomials of a model', async () => {
  const name = () => model.named(pick(['a', 'b']));
  const cases = ['rearrange', 'reduce', 'repeat', 'einsum'].flatMap((op) =>
    Array.from({ length: 15 }, () => {
      const { pattern, sizes = {}, lefts, right } = somePattern(op);
      const axes = [...lefts.flat(2), ...right.flat()];
      for (const axis of axes) {
        const own = model.literal(axis.size);
        const isFixed = axis.size === 0 || +axis.word > 0;
        axis.model ??= isFixed ? own : pick([own, name(), name(), model.plus(name(), own)]);
      }
      const extents = (side) =>
        side.map((group) => group.map((axis) => axis.model).reduce(model.times, model.literal(1)));
      const code = (size) => model.codeOf(size, random);
      const arrays = lefts.map((side) => `zeros([${extents(side).map(code)}])`);
      const given = Object.keys(sizes).map(
        (word) => `${word}: ${code(axes.find((axis) => axis.word === word).model)}`,
      );
      const call =
        op === 'einsum'
          ? `einsum('${pattern}', ${arrays})`
          : `${op}(${arrays}, '${pattern}', ${op === 'reduce' ? "'sum', " : ''}{ ${given} })`;
      return { call, shape: extents(right) };
    }),
  );
  const source =
    `import { dim, dimAdd, dimMul, zeros } from 'leveled-arrays'; ${model.DECLARATIONS}` +
    `import { ${Object.keys(einops)} } from 'leveled-arrays/einops'; export const shapes: unknown[] = [];` +
    cases.map(({ call }) => `{ const x = ${call}; shapes.push(x.shape); }`).join('\n');
  const { diagnostics, hover } = compile(source);
  expect(diagnostics).toEqual([]);
  expect(cases.map((_, line) => hover('x', line))).toEqual(
    cases.map(({ shape }) => `Ar<2, number, [${shape.map(model.typeOf).join(', ')}]>`),
  );
  const { shapes } = await runModule(source);
  expect(shapes).toEqual(cases.map(({ shape }) => shape.map(model.valueOf)));
});
