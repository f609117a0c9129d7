import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { createConsumer, mustRun, run } from './consumer.js';

const PROGRAM = `
  const pooled = lib.avgp(lib.array([[1, 2, 5, 6], [3, 4, 7, 8]]));
  const product = lib.sum(lib.matmul(lib.ones([64, 64]), lib.ones([64, 64])));
  const gram = einops.einsum('ij,kj->ik', pooled, einops.rearrange(pooled, '1 j -> 1 j'));
  const shared = [() => containers.A(-1), () => einops.rearrange(pooled, 'i -> i')].map((run) => {
    try { run(); } catch (error) { return error instanceof lib.ShapeError; }
  });
  console.log(JSON.stringify([lib.toNested(pooled), product, lib.toNested(gram), shared]));`;

const ENTRIES = Object.entries({
  lib: 'leveled-arrays',
  containers: 'leveled-arrays/containers',
  einops: 'leveled-arrays/einops',
});

const MODULES = {
  'main.mjs': ENTRIES.map(([name, path]) => `import * as ${name} from '${path}';`).join(''),
  'main.cjs': ENTRIES.map(([name, path]) => `const ${name} = require('${path}');`).join(''),
};

describe.each(['a tarball', 'a git URL'])('installed from %s', (source) => {
  const consumer = createConsumer();
  beforeAll(() => {
    consumer.install(
      source === 'a tarball' ? consumer.pack() : `git+${pathToFileURL(process.cwd())}`,
    );
  });

  test.each(Object.entries(MODULES))('%s runs', (name, imports) => {
    consumer.write(name, imports + PROGRAM);
    expect(JSON.parse(mustRun(consumer.folder, 'node', name))).toEqual([
      [[2.5, 6.5]],
      64 ** 3,
      [[48.5]],
      [true, true],
    ]);
  });

  test('arrays pass between the two builds', () => {
    consumer.write(
      'both.cjs',
      `import('leveled-arrays').then(({ sum }) => console.log('%s', sum(require('leveled-arrays').eye(3))));`,
    );
    expect(mustRun(consumer.folder, 'node', 'both.cjs')).toBe('3\n');
  });

  test('einops takes an array from the other build', () => {
    consumer.write(
      'mixed.cjs',
      `import('leveled-arrays/einops').then(({ einsum }) => console.log('%s', ...einsum('ii->', require('leveled-arrays').eye(3))));`,
    );
    expect(mustRun(consumer.folder, 'node', 'mixed.cjs')).toBe('3\n');
  });

  test('it brings no other package', () => {
    const installed = readdirSync(join(consumer.folder, 'node_modules')).filter(
      (name) => !name.startsWith('.'),
    );
    expect(installed).toEqual(['leveled-arrays']);
  });
});

describe('the tarball', () => {
  const consumer = createConsumer();

  test.each([
    ['publint', '--strict'],
    ['attw', '--no-definitely-typed'],
  ])('is clean under %s', (tool, flag) => {
    const { status, output } = run('.', 'npx', tool, consumer.pack(), flag);
    expect(status, output).toBe(0);
  });
});
