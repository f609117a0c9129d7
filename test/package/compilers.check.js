// The type tests, compiled against the installed tarball by each supported compiler.

import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { typeTests, wrongVerdicts } from '../support/type-tests.js';
import { createConsumer, run } from './consumer.js';

const SUPPORTED = ['5.4', '5.9', '6', '7'];

// Stands in for tsd, on one line so that line numbers hold. `Ar` is invariant, so assignability
// pins its shape.
const TSD =
  'declare const expectType: <T>(value: T) => void, expectAssignable: typeof expectType, ' +
  'expectNotAssignable: <T>(value: unknown) => void, expectError: (value: unknown) => void;';

const consumer = createConsumer();
beforeAll(() => void consumer.install(consumer.pack()));

/** Compiles `{ name: source }`, and gives the diagnostics of each file. */
function compile(version, sources, options) {
  for (const [name, source] of Object.entries(sources)) consumer.write(name, source);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
    ...options,
  };
  consumer.write('tsconfig.json', JSON.stringify({ compilerOptions, files: Object.keys(sources) }));
  const tsc = resolve(`test/package/node_modules/typescript-${version}/bin/tsc`);
  const { output } = run(consumer.folder, 'node', tsc, '--pretty', 'false');
  return output
    .split(/^(?=\S)/m)
    .filter(Boolean)
    .map((text) => {
      const [, name, line, message] = text.match(/^(.*?)\((\d+),\d+\): (.*)/s) ?? [
        text,
        '',
        0,
        text,
      ];
      return { name, line: line - 1, message };
    });
}

const withoutTsd = (source) => source.replace(/^import .* from 'tsd';$/m, TSD);

describe.each(SUPPORTED)('TypeScript %s', (version) => {
  test.each(['mts', 'cts'])('gives the same verdicts in the same words (.%s)', (extension) => {
    const sources = Object.fromEntries(
      typeTests.map(({ source }, i) => [`t${i}.${extension}`, withoutTsd(source)]),
    );
    const found = compile(version, sources, { noEmit: true });
    expect(found.filter(({ name }) => !(name in sources))).toEqual([]);
    typeTests.forEach((file, i) => {
      const own = found.filter(({ name }) => name === `t${i}.${extension}`);
      expect.soft(wrongVerdicts(file, own), file.path).toEqual([]);
    });
  });

  test('can export every inferred result', () => {
    const exporting = ({ source, rejections, inferences }) =>
      withoutTsd(
        rejections.reduceRight(
          (text, { argument }) =>
            `${text.slice(0, argument.getStart())}0${text.slice(argument.end)}`,
          source,
        ),
      ) + inferences.map((code, i) => `export const result${i} = ${code};`).join('\n');
    const sources = Object.fromEntries(typeTests.map((file, i) => [`e${i}.mts`, exporting(file)]));
    sources['generic.mts'] = `
      import * as lib from 'leveled-arrays';
      export const edges = <H extends number, W extends number>(a: lib.Ar<2, number, [H, W]>) =>
        lib.correlate(lib.transpose(a), lib.eye(3));
      export const best = <L extends number, S extends lib.Shape>(a: lib.Ar<L, number, S>) =>
        [lib.argmax(a), lib.add(a, 1)] as const;`;
    expect(compile(version, sources, { declaration: true, emitDeclarationOnly: true })).toEqual([]);
    for (const name of Object.keys(sources)) {
      const declarations = readFileSync(
        join(consumer.folder, name.replace('.mts', '.d.mts')),
        'utf8',
      );
      expect(declarations, name).not.toMatch(/\bany\b/);
    }
  });
});

test('TypeScript 5.3, which has no NoInfer, is too old', () => {
  const found = compile('5.3', { 'old.mts': `export * from 'leveled-arrays';` }, { noEmit: true });
  expect(found).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("'NoInfer'") }),
  );
});

test('a result whose whole shape is a type parameter must be erased to be exported', () => {
  const results = [
    'zeros(a.shape)',
    'map(nest(a, 1), () => 0)',
    'transpose(a)',
    'take(a, [1])',
    'flatten(a)',
  ];
  const source = (through) => `
    import { type Ar, erase, flatten, map, nest, type Shape, take, transpose, zeros } from 'leveled-arrays';
    ${results.map((result, i) => `export const f${i} = <S extends Shape>(a: Ar<2, number, S>) => ${through}(${result});`).join('\n')}`;
  const options = { declaration: true, emitDeclarationOnly: true };
  const found = compile('5.9', { 'whole.mts': source('') }, options);
  expect(new Set(found.map(({ line }) => line)).size).toBe(results.length);
  for (const { message } of found) expect(message).toContain('cannot be named');
  expect(compile('5.9', { 'whole.mts': source('erase') }, options)).toEqual([]);

  const annotated = `
    import { type AnyAr, type Shape, zeros } from 'leveled-arrays';
    export const blank = <S extends Shape>(shape: S): AnyAr<number> => zeros(shape);`;
  expect(compile('5.9', { 'whole.mts': annotated }, options)).toEqual([]);
});
