import type { Expression, Program, SourceFile, Statement } from 'typescript';
import { ECHO, type Emitted } from './protocol';
import { ts } from './typescript';

const isAssignment = (expression: Expression): boolean =>
  ts.isPostfixUnaryExpression(expression) ||
  (ts.isBinaryExpression(expression) &&
    expression.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    expression.operatorToken.kind <= ts.SyntaxKind.LastAssignment);

/** Makes a bare expression show its value, as a prompt would. */
function echoed(statement: Statement): Statement {
  if (!ts.isExpressionStatement(statement) || isAssignment(statement.expression)) return statement;
  const { factory } = ts;
  return factory.updateExpressionStatement(
    statement,
    factory.createCallExpression(factory.createIdentifier(ECHO), undefined, [
      statement.expression,
      factory.createStringLiteral(statement.expression.getText()),
    ]),
  );
}

export function emit(name: string, program: Program, file: SourceFile): Emitted {
  let [code, map] = ['', ''];
  const write = (path: string, text: string): unknown =>
    path.endsWith('.map') ? (map = text) : (code = text.replace(/^\/\/# sourceMappingURL.*/m, ''));
  program.emit(file, write, undefined, false, {
    before: [() => (source) => ts.factory.updateSourceFile(source, source.statements.map(echoed))],
  });
  const imports = ts.preProcessFile(code).importedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    // The position given is that of the opening quote.
    start: pos + 1,
  }));
  return { name, code, imports, map };
}
