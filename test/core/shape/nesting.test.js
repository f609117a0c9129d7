import { expect, test } from 'vitest';
import { compile } from '../../support/compiler.js';

test('a ragged row after 1,200 others is refused in a sentence', () => {
  const rows = Array.from({ length: 1200 }, (_, k) => `[${k}, 1]`);
  const { diagnostics } = compile(`import { array } from 'leveled-arrays'; array([${rows}, [1]]);`);
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('a row of shape [1] follows one of shape [2]') },
  ]);
});
