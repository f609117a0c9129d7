import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import ts from 'typescript';

/** What the TypeScript compiler says about a module, laid out as `tsc` does. */
export function diagnose(source: string): string {
  // The file is never written. It stands in this folder so that its imports resolve.
  const folder = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
  const fileName = `${folder}bad-index.ts`;
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => folder,
    getSourceFile: (name, version) =>
      name === fileName
        ? ts.createSourceFile(name, source, version)
        : disk.getSourceFile(name, version),
  };
  const program = ts.createProgram([fileName], options, host);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(fileName));
  const text = ts.formatDiagnosticsWithColorAndContext(diagnostics, host);
  return process.stdout.isTTY && process.stdout.hasColors() ? text : stripVTControlCharacters(text);
}
