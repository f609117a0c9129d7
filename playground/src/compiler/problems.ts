// The library words an error as a string type, which the compiler quotes inside words of its own.

import type { Diagnostic, SourceFile } from 'typescript';
import type { Problem } from './protocol';
import { ts } from './typescript';

/** The string type that something failed to fit. What it was given may be a string too. */
const WANTED =
  /(?:assignable to (?:parameter of )?type|the constraint) '(?:NoInfer<|\()*("(?:[^"\\]|\\.)*")/g;
const FEWEST_WORDS = 4;

export function sentenceIn(text: string): string | undefined {
  return Array.from(text.matchAll(WANTED), ([, quoted]) =>
    quoted
      .slice(1, -1)
      .replace(/\\u(\w{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\\(.)/g, '$1'),
  ).find((words) => words.split(' ').length >= FEWEST_WORDS);
}

export const textOf = ({ messageText }: Diagnostic): string =>
  ts.flattenDiagnosticMessageText(messageText, '\n');

export function problemAt(file: SourceFile, start: number, message: string): Problem {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return { line: line + 1, column: character + 1, message };
}

export function problemOf(diagnostic: Diagnostic): Problem {
  const text = textOf(diagnostic);
  const message = sentenceIn(text) ?? text.split('\n')[0];
  const problem = problemAt(diagnostic.file!, diagnostic.start ?? 0, message);
  return message === text ? problem : { ...problem, detail: text };
}
