// Each folder here belongs to a release, and is named after its commit: programs written against
// it, and JSON that it wrote. Add files and folders, but never edit one.

import { readdirSync, readFileSync } from 'node:fs';
import { equals, fromFlat, toNested } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import { releasedPrograms } from '../support/released.js';
import { runModule } from '../support/run-module.js';

describe.each(releasedPrograms)('$path', ({ source }) => {
  test('compiles', () => expect(compile(source, { types: ['node'] }).diagnostics).toEqual([]));
  test('runs, and its assertions hold', () => expect(runModule(source)).resolves.toBeDefined());
});

const isStored = (value) => value?.shape !== undefined && Array.isArray(value.data);
const revive = (_, value) => (isStored(value) ? fromFlat(value.shape, value.data) : value);
const storedIn = (release) => readFileSync(`test/released/${release}/stored.json`, 'utf8');
const releases = readdirSync('test/released').filter((name) => !name.includes('.'));

test.each(releases)('all that %s stored opens, and is written back the same', (release) => {
  const text = storedIn(release);
  expect(JSON.parse(JSON.stringify(JSON.parse(text, revive)))).toEqual(JSON.parse(text));
});

test('version 1 of the format keeps its meaning', () => {
  const { numbers, view, cells } = JSON.parse(storedIn('9415858'), revive);
  expect(numbers.map(({ level }) => level)).toEqual([0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 5]);
  for (const a of numbers)
    expect([...a]).toEqual(Array.from({ length: a.size }, (_, k) => k / 2 - 1));
  expect(toNested(view)).toEqual([
    [-1, 0.5],
    [-0.5, 1],
    [0, 1.5],
  ]);
  expect(equals([...cells][1], fromFlat([3], [0.5, 1, 1.5]))).toBe(true);
});
