// Checks and emits a few sources as one program. It runs in the compiler's worker.

import { libFileMap } from 'monaco-editor/languages/features/typescript/ts.worker';
import type { CompilerHost, Program, SourceFile } from 'typescript';
import { findCalls } from './calls';
import { emit } from './emit';
import { findLoopholes } from './loopholes';
import { problemAt, problemOf } from './problems';
import { DECLARATIONS, OPTIONS } from './project';
import type { Compiled, Source } from './protocol';
import { ts } from './typescript';

const pathOf = (name: string): string => `file:///${name}.ts`;

// Only the signatures of what a check imports are read, so its own imports need not resolve.
const marking = import.meta.glob<string>('../marking/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const declarations = new Map([
  ...DECLARATIONS.map(({ filePath, content }) => [filePath, content] as const),
  ...Object.entries(marking).map(([path, text]) => [path.replace('..', 'file://'), text] as const),
]);
const parsedDeclarations = new Map<string, SourceFile>();

function programOf(sources: Source[]): Program {
  const own = new Map(sources.map(({ name, text }) => [pathOf(name), text]));
  const readFile = (path: string): string | undefined =>
    own.get(path) ?? declarations.get(path) ?? libFileMap[path];
  const host: CompilerHost = {
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    getSourceFile(path, options) {
      const text = readFile(path);
      if (text === undefined) return undefined;
      const file = parsedDeclarations.get(path) ?? ts.createSourceFile(path, text, options, true);
      if (!own.has(path)) parsedDeclarations.set(path, file);
      return file;
    },
    writeFile: () => {},
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  return ts.createProgram([...own.keys()], OPTIONS, host);
}

export function compile(sources: Source[], forbidden: string[]): Compiled[] {
  const program = programOf(sources);
  return sources.map(({ name }) => {
    const file = program.getSourceFile(pathOf(name))!;
    const syntax = program.getSyntacticDiagnostics(file);
    return {
      errors: [...syntax, ...program.getSemanticDiagnostics(file)].map(problemOf),
      parses: syntax.length === 0,
      loopholes: findLoopholes(file, program.getTypeChecker(), forbidden).map((found) =>
        problemAt(file, ...found),
      ),
      calls: findCalls(file, program.getTypeChecker()),
      emitted: emit(name, program, file),
    };
  });
}
