// The ways to silence the checker without satisfying it. An answer to an exercise may use none.

import type { Node, SourceFile, TypeChecker } from 'typescript';
import { ts } from './typescript';

const DIRECTIVE = /(?:\/\/|\/\*|^)[\s/*]*(@ts-(?:ignore|expect-error|nocheck))/gim;

/** What the syntax of this node asks the checker to take on trust. */
function trusted(node: Node): string | undefined {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return '`any`';
  if (node.kind === ts.SyntaxKind.DeclareKeyword) return '`declare`';
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return 'a cast';
  if (ts.isNonNullExpression(node)) return 'a `!` assertion';
  if (ts.isVariableDeclaration(node) && node.exclamationToken) return 'a `!` assertion';
  if (ts.isTypePredicateNode(node)) return 'a type predicate';
  if ((ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !node.body) {
    return 'an overload signature';
  }
  return undefined;
}

/** Finds an `any` that is never written, such as the result of `JSON.parse`. */
function yieldsAny(node: Node, checker: TypeChecker): boolean {
  if (
    !ts.isCallOrNewExpression(node) &&
    !ts.isIdentifier(node) &&
    !ts.isElementAccessExpression(node)
  ) {
    return false;
  }
  const type = checker.getTypeAtLocation(node);
  return [type, type.getNumberIndexType()].includes(checker.getAnyType());
}

export function findLoopholes(
  file: SourceFile,
  checker: TypeChecker,
  forbidden: string[],
): [start: number, what: string][] {
  const found = Array.from(file.text.matchAll(DIRECTIVE), (match): [number, string] => [
    match.index + match[0].indexOf('@'),
    `\`${match[1]}\``,
  ]);
  const named = (node: Node): string | undefined =>
    (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && forbidden.includes(node.text)
      ? `\`${node.text}\``
      : undefined;
  const inferred: typeof found = [];
  const visit = (node: Node): void => {
    const what = trusted(node) ?? named(node);
    if (what) found.push([node.getStart(), what]);
    if (yieldsAny(node, checker)) inferred.push([node.getStart(), 'a value of type `any`']);
    ts.forEachChild(node, visit);
  };
  visit(file);
  // What is written comes first, since it is usually the cause of the rest.
  return [...found, ...inferred];
}
