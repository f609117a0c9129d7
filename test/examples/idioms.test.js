// Compiles and runs each spelling in docs/idioms.md, and compares it with the result beside it, or
// else with numpy-ts.

import { readFileSync } from 'node:fs';
import * as library from 'leveled-arrays';
import * as np from 'numpy-ts';
import { expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import { runModule } from '../support/run-module.js';
import { codeBlocks } from '../support/snippet.js';

/** The functions of the Python array API standard, version 2025.12. */
const STANDARD = `
  arange asarray empty empty_like eye from_dlpack full full_like linspace meshgrid ones ones_like
  tril triu zeros zeros_like astype can_cast finfo iinfo isdtype result_type abs acos acosh add asin
  asinh atan atan2 atanh bitwise_and bitwise_left_shift bitwise_invert bitwise_or bitwise_right_shift
  bitwise_xor ceil clip conj copysign cos cosh divide equal exp expm1 floor floor_divide greater
  greater_equal hypot imag isfinite isinf isnan less less_equal log log1p log2 log10 logaddexp
  logical_and logical_not logical_or logical_xor maximum minimum multiply negative nextafter
  not_equal positive pow real reciprocal remainder round sign signbit sin sinh square sqrt subtract
  tan tanh trunc take take_along_axis matmul matrix_transpose tensordot vecdot broadcast_arrays
  broadcast_shapes broadcast_to concat expand_dims flip moveaxis permute_dims repeat reshape roll
  squeeze stack tile unstack argmax argmin count_nonzero nonzero searchsorted where isin unique_all
  unique_counts unique_inverse unique_values argsort sort cumulative_prod cumulative_sum max mean min
  prod std sum var all any diff`
  .trim()
  .split(/\s+/);

const page = readFileSync(new URL('../../docs/idioms.md', import.meta.url), 'utf8');
const spans = (cell) =>
  Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => code.replaceAll('\\|', '|'));
const rows = page
  .split('\n')
  .filter((line) => /^\| +`/.test(line))
  .map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const stated = rows
  .filter((cells) => cells.length === 3)
  .flatMap(([, ours, results]) =>
    spans(ours).map((code, k) => ({
      code,
      isShape: results.startsWith('shape'),
      result: spans(results)[k],
    })),
  );
const compared = rows
  .filter(([, ours, results]) => !results && ours.startsWith('`'))
  .flatMap(([names, ours]) =>
    spans(names).map((name) => ({ name, code: spans(ours)[0].replace(/\bf\b/, name) })),
  );

const body = (code) => code.replace(/^(const .*; )?/, '$1return ');
const source = `
  import { ${Object.keys(library)} } from 'leveled-arrays';
  import { einsum, rearrange, repeat } from 'leveled-arrays/einops';
  ${codeBlocks(page)[0].replace(/^import .*/, '')}
  export const ofStated = [${stated.map(({ code }) => `() => { ${body(code)}; }`)}];
  type Numbers = ReturnType<typeof array<number[]>>;
  export const ofCompared = [${compared.map(({ code }) => `(v: Numbers, w: Numbers) => ${code}`)}];`;
const { ofStated, ofCompared } = await runModule(source);

test('every row compiles', () => expect(compile(source).diagnostics).toEqual([]));

const nested = (x) => (x.dtype ? library.toNested(x) : Array.isArray(x) ? x.map(nested) : x);

test.each(stated.map((row, k) => [row.code, row, k]))('%s', (_, { isShape, result }, k) => {
  const value = ofStated[k]();
  expect(isShape ? value.shape : nested(value)).toEqual(JSON.parse(result));
});

test.each(compared.map(({ name }, k) => [name, k]))('%s is as in numpy-ts', (name, k) => {
  const [dtype, v, w] = name.startsWith('bitwise')
    ? ['int32', [5, -6, 0, 1023], [3, 1, 7, 4]]
    : /^is|signbit/.test(name)
      ? ['float64', [NaN, -Infinity, Infinity, -0, 0, -1], []]
      : ['float64', [0.5, -0.25, 2.5, -7, 6, 1.5], [2, -3, -0.5, 2, -3, 1.5]];
  const ours = [...ofCompared[k](library.array(v), library.array(w))].map(Number);
  const operands = /zipWith/.test(compared[k].code) ? [v, w] : [v];
  const theirs = np[name](...operands.map((x) => np.array(x, dtype)))
    .toArray()
    .map(Number);
  expect(ours).toEqual(theirs.map((x) => (Number.isFinite(x) ? expect.closeTo(x, 8) : x)));
});

test('each function of the standard has a spelling, or one of nine has a reason', () => {
  const namesIn = (some) =>
    some.flatMap(([theirs]) => spans(theirs)).map((call) => call.match(/^\w*/)[0]);
  const spelt = namesIn(rows.filter(([, ours]) => ours.startsWith('`')));
  const excused = namesIn(rows.filter(([, ours]) => !ours.startsWith('`')));
  expect(new Set(STANDARD).size).toBe(135);
  expect(STANDARD.filter((name) => !spelt.includes(name)).sort()).toEqual(excused.sort());
  expect(excused).toHaveLength(9);
});
