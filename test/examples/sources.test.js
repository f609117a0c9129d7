import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const folder = fileURLToPath(new URL('../../examples', import.meta.url));
const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

function evadesTheChecker(node) {
  if (ts.isAssertionExpression(node)) return !ts.isConstTypeReference(node.type);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
    return Boolean(checker.getTypeAtLocation(node.name).flags & ts.TypeFlags.Any);
  }
  return ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword;
}

test.each(fileNames.map((name) => [name.slice(folder.length + 1), name]))(
  '%s compiles with no cast, no any and no non-null assertion',
  (_, name) => {
    const file = program.getSourceFile(name);
    const found = ts
      .getPreEmitDiagnostics(program, file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    (function visit(node) {
      if (evadesTheChecker(node)) found.push(node.getText(file));
      ts.forEachChild(node, visit);
    })(file);
    expect(found).toEqual([]);
  },
);
