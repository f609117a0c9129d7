// What a user sees in an editor: the text of hovers, where squiggles sit, and what is offered.

import * as library from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { compile, completions } from './support/compiler.js';

const HEADER =
  `import { ${Object.keys(library)} } from 'leveled-arrays';` +
  `const a = array([[1, 2, 3], [4, 5, 6]]), b = zeros([4, 6]), v = vector([1, 2, 3]), n = dim('n', 2);`;

describe('hovers', () => {
  const cases = [
    ['const x = a', 'Ar<2, number, [2, 3]>'],
    ['const x = a.shape', '[2, 3]'],
    ['const x = zeros([2, 3] as const)', 'Ar<2, number, [2, 3]>'],
    ['const x = reshape(b, [[2, 2], [3, 2]])', 'Ar<3, number, [[2, 2], [3, 2]]>'],
    [
      'const x = nest(zeros([[2, 2], [3, 2]]), [1, 1])',
      'Ar<3, Ar<3, number, [[2], [2]]>, [[2], [3]]>',
    ],
    ['const x = embed(a)', 'Ar<3, number, Shaped<[2], [2, 3]>>'],
    ['const x = rankedCut([2, 3], 1)', '[[2], [3]]'],
    ['const x = matmul(a, transpose(a))', 'Ar<2, number, [2, 2]>'],
    ['const x = add(a, 1)', 'Ar<2, number, [2, 3]>'],
    ['const x = along(a, [1], sum)', 'Ar<2, number, [2]>'],
    ['const x = argmax(a)', '[Fin<2>, Fin<3>]'],
    ['const x = cons(0, zeros(n))', "Ar<1, number, Dim<'n+1'>>"],
    ["const x = avgp(expectShape(b, ['2*m', '2*n']))", "Ar<2, number, [Dim<'m'>, Dim<'n'>]>"],
    ['const x = erase(a)', 'AnyAr<number>'],
    ['imap([2, 3], (x) => 0)', '[Fin<2>, Fin<3>]'],
    ['imap(3, (x) => 0)', 'Fin<3>'],
    ['imapLike(a, (x) => 0)', '[Fin<2>, Fin<3>]'],
    ['map(nest(a, 1), (x) => 0)', 'Ar<2, number, [3]>'],
    ['ranked(a, 1, (x) => 0)', 'Ar<2, number, [3]>'],
    ['along(a, [0], (x) => 0)', 'Ar<2, number, [2]>'],
    ['pool(b, [2, 3], (x) => 0)', 'Ar<2, number, [2, 3]>'],
  ];
  const { hover } = compile(HEADER + cases.map(([code]) => `{ ${code}; }`).join('\n'));

  test.each(cases.map((row, line) => [...row, line]))('%s', (_, type, line) => {
    expect(hover('x', line)).toBe(type);
  });
});

describe('the squiggle is on the offending argument, and the message is one line', () => {
  const cases = [
    ['sel(a, [1, 3])', '[1, 3]'],
    ['sel(v, 3)', '3'],
    ['imap([2, -1], () => 0)', '[2, -1]'],
    ['fromFlat([2], [1, 2, 3])', '[1, 2, 3]'],
    ['reshape(a, [4, 2])', '[4, 2]'],
    ['nest(a, 3)', '3'],
    ['matmul(a, b)', 'b'],
    ['add(a, b)', 'b'],
    ['avgp(a)', 'a'],
    ['transpose(v)', 'v'],
    ['transpose(a, [0, 0])', '[0, 0]'],
    ['slice(a, [0, 0], [3, 3])', '[3, 3]'],
    ['concat(a, b, 0)', 'b'],
    ['concat(a, a, 2)', '2'],
    ['pool(a, [2, 2], sum)', '[2, 2]'],
    ['correlate(a, b)', 'b'],
    ["expectShape(a, ['2m', 3])", "['2m', 3]"],
  ];
  const { diagnostics } = compile(HEADER + cases.map(([code]) => `${code};`).join('\n'));

  test.each(cases.map((row, line) => [...row, line]))('%s', (_, marked, line) => {
    const found = diagnostics.filter((diagnostic) => diagnostic.line === line);
    expect(found).toMatchObject([
      { marked, message: expect.stringMatching(/^.* of type '".*"'\.$/) },
    ]);
  });
});

describe('a misfit between type parameters is one short line that shows the shapes', () => {
  const cases = [
    ['matmul(q, k)', '[M, B]', '[N, B]'],
    ['add(x, transpose(x, [0, 2, 1]))', '[B, M, N]', '[B, N, M]'],
    ['zipWith(x, y, Math.max)', '[B, M, N]', '[B, N, M]'],
    ['dot(q, k)', '[M, B]', '[N, B]'],
    ['gt(q, k)', '[M, B]', '[N, B]'],
    ['where(gt(q, 0), 1, k)', '[M, B]', '[N, B]'],
    ['concat(x, y, 0)', '[B, M, N]', '[B, N, M]'],
    ['stack([q, k])', '[M, B]', '[N, B]'],
    ['broadcast(q, k)', '[M, B]', '[N, B]'],
    ['broadcastTo(q, k.shape)', '[M, B]', '[N, B]'],
    ['reshape(x, q.shape)', '[B, M, N]', '[M, B]'],
    ['conv(x, x)', '[B, M, N]'],
    ['avgp(q)', '[M, B]'],
    ['split(q, 0, 2)', '[M, B]'],
    ['pick(q, 0, 0)', '[M, B]'],
  ];
  const { diagnostics, instantiations } = compile(
    `${HEADER} import type { Ar } from 'leveled-arrays'; type Of<S> = Ar<2, number, S>;` +
      `<B extends number, M extends number, N extends number>(q: Of<[M, B]>, k: Of<[N, B]>, x: Of<[B, M, N]>, y: Of<[B, N, M]>) => {` +
      `${cases.map(([code]) => `${code};`).join('\n')} };`,
  );

  test.each(cases.map(([code, ...shapes], line) => [code, shapes, line]))(
    '%s',
    (_, shapes, line) => {
      const found = diagnostics.filter((diagnostic) => diagnostic.line === line);
      expect(found).toMatchObject([{ message: expect.stringMatching(/^.{0,280}$/) }]);
      expect(found[0].message).not.toContain(' extends ');
      for (const shape of shapes) expect(found[0].message).toContain(shape);
    },
  );

  test('and is found quickly', () => expect(instantiations).toBeLessThan(200_000));
});

test('an operator on two arrays names their type as it is exported', () => {
  const [{ message }] = compile(`${HEADER} zeros([2]) + zeros([2]);`).diagnostics;
  expect(message).toMatch(/\/dist\/types"[^)]*\)\.Ar<2, number, \[2\]>/);
});

test('the names of options are offered', () => {
  const cases = {
    'zeros([2], {|})': ['dtype'],
    'std(a, {|})': ['ddof'],
    'stack([a], {|})': ['axis'],
    'along(a, 0, sum, {|})': ['dtype', 'keepdims'],
    'along(a, 0, sum, { keepdims: true,|})': ['dtype'],
    'pool(a, [1, 1], sum, {|})': ['dtype', 'stride'],
    'windows(a, [1, 1], {|})': ['stride'],
    'slice(a, [0, 0], [1, 1], {|})': ['step'],
    'conv(a, zeros([1, 3, 1]), {|})': ['padding', 'stride'],
  };
  expect(completions(HEADER + Object.keys(cases).join(';'))).toEqual(Object.values(cases));
});
