import type { Node, SourceFile, TypeChecker } from 'typescript';
import { ts } from './typescript';

/** The declared functions that a file calls, under their own names however they were imported. */
export function findCalls(file: SourceFile, checker: TypeChecker): string[] {
  const names = new Set<string>();
  const visit = (node: Node): void => {
    if (ts.isCallExpression(node)) {
      const callee = checker.getTypeAtLocation(node.expression).getSymbol();
      if (callee?.valueDeclaration?.getSourceFile().isDeclarationFile) names.add(callee.name);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return [...names];
}
