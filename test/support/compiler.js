// Compiles source text against the built package, as a user's editor would.

import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../', import.meta.url)).replaceAll('\\', '/');

const fileName = `${root}test/in-memory.ts`;

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

// Parsing the standard library takes most of a small compilation, so it is done once.
const parsed = new Map();

/**
 * Compiles one module that may import 'leveled-arrays'. Lines are counted from 0.
 *
 * `diagnostics` lists `{ line, code, message, marked }`, where `marked` is the text under the
 * squiggle. `hover(name)` is the type of the first variable with that name, as an editor shows it.
 */
export function compile(source, options = {}) {
  const settings = { ...OPTIONS, ...options };
  const host = ts.createCompilerHost(settings, true);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name === fileName) return ts.createSourceFile(name, source, version, true);
    if (!parsed.has(name)) parsed.set(name, read(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([fileName], settings, host);
  const file = program.getSourceFile(fileName);
  const checker = program.getTypeChecker();
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  const diagnostics = found.map(({ start, length, code, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    marked: source.slice(start, start + length),
  }));

  const variables = [];
  (function visit(node) {
    const declares =
      ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isParameter(node);
    if (declares && ts.isIdentifier(node.name)) variables.push(node.name);
    ts.forEachChild(node, visit);
  })(file);
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  function hover(name, line) {
    const node = variables.find(
      (id) =>
        id.text === name &&
        (line === undefined || file.getLineAndCharacterOfPosition(id.getStart()).line === line),
    );
    if (!node) throw new Error(`no variable is named ${name}`);
    return checker
      .typeToString(checker.getTypeAtLocation(node), undefined, flags)
      .replaceAll('"', "'");
  }

  return { diagnostics, hover, instantiations: program.getInstantiationCount() };
}

/** For each `|` in the source, the names that an editor offers there, sorted. */
export function completions(marked) {
  const source = marked.replaceAll('|', ' ');
  const service = ts.createLanguageService({
    ...ts.createCompilerHost(OPTIONS),
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === fileName ? source : ts.sys.readFile(name)),
  });
  return Array.from(marked.matchAll(/\|/g), ({ index }) =>
    service
      .getCompletionsAtPosition(fileName, index)
      .entries.map(({ name }) => name)
      .sort(),
  );
}
