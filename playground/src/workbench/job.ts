import { run } from '../runner/run';
import type { CodeEditor } from './code-editor';
import { drawEntry } from './output';

/** Works on the code, adds to the output, and gives the words for the status line. */
export type Job = (editor: CodeEditor, output: HTMLElement, signal: AbortSignal) => Promise<string>;

export const runProgram: Job = async ({ text, compile, goTo }, output, signal) => {
  const [{ emitted, errors, parses }] = await compile([{ name: 'main', text: text() }], [], signal);
  if (!parses) return `Not run: line ${errors[0].line} has a syntax error.`;
  const { threw } = await run([emitted], (entry) => output.append(drawEntry(entry, goTo)), signal);
  const despite = errors.length > 0 ? ' It was run in spite of its type errors.' : '';
  const silent = output.hasChildNodes()
    ? ''
    : ' To see a value, log it or write it on a line of its own.';
  return (threw ? 'The program threw an error.' : `Finished.${silent}`) + despite;
};
