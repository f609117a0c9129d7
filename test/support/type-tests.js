// Reads the tsd files. A comment above each `expectError` gives the reason for it:
//
//   // Says: words                 both the compiler and the running code say these words
//   // The compiler says: words    only the compiler does

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

function read(path) {
  const source = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const lineAt = (position) => file.getLineAndCharacterOfPosition(position).line;
  const rejections = [];
  const inferences = [];
  (function visit(node) {
    const callee = ts.isCallExpression(node) && node.expression.getText();
    if (callee === 'expectError') {
      const [, who, words] =
        node.parent.getFullText().match(/\/\/ (Says|The compiler says): (.*)\n\s*expectError/) ??
        [];
      const lines = [lineAt(node.getStart()), lineAt(node.end)];
      const covers = (line) => line >= lines[0] && line <= lines[1];
      rejections.push({ words, thrown: who === 'Says', covers, argument: node.arguments[0] });
    }
    if (callee === 'expectType' && ts.isSourceFile(node.parent.parent))
      inferences.push(node.arguments[0].getText());
    ts.forEachChild(node, visit);
  })(file);
  return { path, source, rejections, inferences };
}

export const typeTests = readdirSync('type-tests', { recursive: true })
  .filter((name) => name.endsWith('.test-d.ts'))
  .map((name) => read(join('type-tests', name)));

/** What is wrong with a compiler's `{ line, message }` diagnostics for one of those files. */
export function wrongVerdicts({ rejections }, diagnostics) {
  const unexpected = diagnostics.filter(
    ({ line }) => !rejections.some(({ covers }) => covers(line)),
  );
  const unmet = rejections.filter(({ words, covers }) => {
    const found = diagnostics.filter(({ line }) => covers(line));
    return (
      found.length !== 1 || !words || !found[0].message.split('\n', 3).join('\n').includes(words)
    );
  });
  return [
    ...unexpected.map(({ line, message }) => `line ${line + 1}: ${message}`),
    ...unmet.map(({ argument, words, covers }) => {
      const found = diagnostics.filter(({ line }) => covers(line)).map(({ message }) => message);
      return `${argument.getText()} should say "${words}", but said: ${found.join(' | ') || 'nothing'}`;
    }),
  ];
}
