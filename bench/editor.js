// What the types cost an editor: instantiations, and the time that a hover takes after an edit.

import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { compile } from '../test/support/compiler.js';
import {
  FACTORS,
  linearProgram,
  OPERATIONS,
  patchProgram,
  productProgram,
  typicalProgram,
} from '../test/support/editor-cost.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function instantiations(source, options) {
  const { diagnostics, instantiations } = compile(source, options);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return instantiations;
}

/** The median time of `ask(service, fileName, text)`, each time on a freshly edited file. */
function afterAnEdit(ask) {
  const fileName = here('in-memory.ts');
  let version = 0;
  const text = () => `${typicalProgram()}\n// edit ${version}`;
  const read = (name) => (name === fileName ? text() : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getScriptFileNames: () => [fileName],
    getScriptVersion: (name) => `${name === fileName ? version : 0}`,
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
    getCurrentDirectory: () => here('.'),
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      lib: ['lib.es2022.d.ts'],
      types: [],
      paths: { 'leveled-arrays': [here('../dist/index.d.ts')] },
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: read,
  });
  const times = Array.from({ length: 21 }, () => {
    version += 1;
    const start = performance.now();
    ask(service, fileName, text());
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[10];
}

function hover(service, fileName, text) {
  const info = service.getQuickInfoAtPosition(fileName, text.indexOf('d39'));
  const shown = ts.displayPartsToString(info.displayParts);
  if (!shown.includes('Ar<3, number, [[')) throw new Error(`unexpected hover: ${shown}`);
}

const peer = {
  module: ts.ModuleKind.Preserve,
  paths: { 'ts-arithmetic': [here('node_modules/ts-arithmetic')] },
};
const [defined, once, called] = [0, 1, 20].map((calls) => instantiations(linearProgram(calls)));
const figures = {
  'instantiations an operation': instantiations(typicalProgram()) / OPERATIONS,
  'instantiations a product':
    instantiations(productProgram('leveled-arrays', 'DimMul')) / FACTORS.length,
  'the same in ts-arithmetic':
    instantiations(productProgram('ts-arithmetic', 'Multiply'), peer) / FACTORS.length,
  'instantiations for the first call of linear': once - defined,
  'the mean of 20 calls': (called - defined) / 20,
  'instantiations for one patch pattern alone': instantiations(patchProgram(1)),
  'the mean of 40': instantiations(patchProgram(40)) / 40,
  'ms for a hover after an edit': afterAnEdit(hover),
  'ms to check the whole program': afterAnEdit((service, fileName) =>
    service.getSemanticDiagnostics(fileName),
  ),
};

console.log(`TypeScript ${ts.version}, a program of ${OPERATIONS} operations`);
for (const [name, figure] of Object.entries(figures))
  console.log(`${figure.toFixed(0).padStart(6)}  ${name}`);
