// The lint rules that keep the layout of src/.

import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const filePath = 'src/core/shape/limits.ts';

test.each([
  ["export { UNIT } from './tower';", 'circle: limits.ts → tower.ts → limits.ts'],
  ["export type { Tower } from './tower';", 'circle: limits.ts → tower.ts → limits.ts'],
  ["import type { Ix } from '../index/ix'; export type I = Ix<1, 1>;", 'circle: limits.ts → ix.ts'],
  ["export { map } from '../../ops/map';", 'import is restricted'],
])('ESLint refuses %s', async (line, words) => {
  const text = readFileSync(filePath, 'utf8') + line;
  const [{ messages }] = await new ESLint().lintText(text, { filePath });
  expect(messages.map(({ message }) => message).join('\n')).toContain(words);
});
