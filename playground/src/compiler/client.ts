// The page's side of the compiler's worker.

import type { Uri } from 'monaco-editor/editor';
import {
  getTypeScriptWorker,
  typescriptDefaults,
  type TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/register';
import { DECLARATIONS, OPTIONS } from './project';
import type { Compiled, Compiler, Source } from './protocol';

/** Setting the options also replaces a worker that is running. */
const restart = (): void => typescriptDefaults.setCompilerOptions(OPTIONS);

export function configureCompiler(): void {
  restart();
  typescriptDefaults.setExtraLibs(DECLARATIONS);
  typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
}

/** Monaco sets its TypeScript up some time after the first editor is made, and has no event for it. */
const whenRegistered = (): ReturnType<typeof getTypeScriptWorker> =>
  getTypeScriptWorker().catch(async (reason: unknown) => {
    if (reason !== 'TypeScript not registered!') throw reason;
    await new Promise((resolve) => setTimeout(resolve, 50));
    return whenRegistered();
  });

export async function connect(...files: Uri[]): Promise<TypeScriptWorker & Compiler> {
  const worker = await whenRegistered();
  return (await worker(...files)) as TypeScriptWorker & Compiler;
}

/** Types can keep a checker busy without end, so `signal` stops this too. */
export function compile(
  sources: Source[],
  forbidden: string[],
  signal: AbortSignal,
): Promise<Compiled[]> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      restart();
      reject(signal.reason);
    };
    signal.addEventListener('abort', stop);
    connect()
      .then((worker) => worker.compile(sources, forbidden))
      .finally(() => signal.removeEventListener('abort', stop))
      .then(resolve, reject);
  });
}

/** What a hover would show at this offset, without the documentation. */
export async function typeAt(file: Uri, offset: number): Promise<string | undefined> {
  const worker = await connect(file);
  const info: { displayParts?: { text: string }[] } | undefined =
    await worker.getQuickInfoAtPosition(file.toString(), offset);
  return info?.displayParts?.map(({ text }) => text).join('');
}
