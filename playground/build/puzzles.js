// Reads the puzzles. A puzzle's starter, example and check all follow from its solution.

import ts from 'typescript';
import { CHECK_IMPORTS, parseExercise, readFolder } from '../../scripts/tutorial-lessons.js';

const PUZZLES = new URL('../puzzles/', import.meta.url);

/** The ways to put off a proof until the program runs. */
const UNPROVED = ['at', 'fin', 'erase', 'expectShape'];

const parse = (code) => ts.createSourceFile('puzzle.ts', code, ts.ScriptTarget.Latest, true);

/** Finds `export const f = forall(parameters, result, body)`. */
function definitionIn(file) {
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const [{ name, initializer: call }] = statement.declarationList.declarations;
    if (!statement.getText().startsWith('export') || !call || !ts.isCallExpression(call)) continue;
    const [parameters, result, body] = call.arguments;
    if (call.expression.getText() === 'forall' && body && ts.isArrowFunction(body)) {
      return { f: name.getText(), call, parameters: parameters.getText(), result, body };
    }
  }
  return undefined;
}

const signatureOf = ({ parameters, result, body }) => `forall(
  ${parameters},
  ${result.getText()},
  (${body.parameters.map((parameter) => parameter.getText()).join(', ')}) => {
    throw new Error('Write your answer here.');
  },
)`;

/** Drops the imports that the code does not use, which would give the answer away. */
function withoutUnusedImports(code) {
  const imports = parse(code).statements.filter(ts.isImportDeclaration);
  const rest = code.slice(imports.at(-1)?.end);
  const words = new Set(rest.replace(/'.*?'|\/\/.*/g, '').match(/\w+/g));
  const lines = imports.flatMap(({ importClause, moduleSpecifier }) => {
    const used = importClause.namedBindings.elements.filter(({ name }) => words.has(name.text));
    const names = used.map((element) => element.getText()).join(', ');
    return names ? [`import { ${names} } from ${moduleSpecifier.getText()};`] : [];
  });
  return lines.join('\n') + rest;
}

/** JavaScript for the runner, so that the example can be drawn without the compiler. */
function emitted(code) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const imports = ts
    .preProcessFile(outputText)
    .importedFiles.map(({ fileName, pos }) => ({ specifier: fileName, start: pos + 1 }));
  return { name: 'example', code: outputText, imports };
}

export function parsePuzzle(name, source) {
  const [, title, rest] = /^# (.+?)\n(.+)$/s.exec(source) ?? [];
  if (!title) throw new Error(`${name} needs a "# Title", and then its task`);
  const exercise = parseExercise(name, rest);
  const { solution } = exercise;
  const definition = definitionIn(parse(solution));
  if (!definition) {
    throw new Error(`${name} needs "export const f = forall(parameters, result, (…) => …)"`);
  }
  const { f, call, parameters, body } = definition;
  const [reference, ending] = [solution.slice(0, call.end), solution.slice(call.end)];
  const called = new RegExp(`^${f}\\(`, 'm');
  if (!called.test(ending)) throw new Error(`${name} needs an example: end it with a call of ${f}`);
  const names = JSON.stringify(body.parameters.slice(1).map((given) => given.name.getText()));
  return {
    ...exercise,
    title,
    text: '',
    without: [...new Set([...UNPROVED, ...exercise.without])],
    starter: withoutUnusedImports(
      solution.slice(0, call.getStart()) + signatureOf(definition) + ending,
    ),
    reference,
    example: emitted(`import { example as __example } from './marking';
${reference}${ending.replace(called, () => `__example(${names}, ${f})(`)}`),
    check: `${CHECK_IMPORTS}import * as reference from './reference';
goal('It keeps the signature', () => {
  typeOf(answer.${f}).is<typeof reference.${f}>();
});
goal('It is right on generated sizes', () => {
  agree(${names}, ${parameters}, answer.${f}, reference.${f});
});
`,
  };
}

export const readPuzzles = () => readFolder(PUZZLES, parsePuzzle);
