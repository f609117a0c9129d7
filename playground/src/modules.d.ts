declare module 'virtual:course' {
  const course: Record<'lessons' | 'puzzles', import('./course/exercise').Exercise[]>;
  export default course;
}

declare module 'virtual:reference' {
  const html: string;
  export default html;
}

// Monaco ships no declarations for its worker.
declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  import type { CompletionEntryDetails, Diagnostic, LanguageService, QuickInfo } from 'typescript';

  export const ts: { typescript: typeof import('typescript') };
  export const libFileMap: Record<string, string | undefined>;
  export class TypeScriptWorker {
    constructor(context: unknown, settings: unknown);
    getLanguageService(): LanguageService;
    getScriptFileNames(): string[];
    getSemanticDiagnostics(file: string): Promise<Diagnostic[]>;
    getQuickInfoAtPosition(file: string, offset: number): Promise<QuickInfo | undefined>;
    getCompletionEntryDetails(
      file: string,
      offset: number,
      name: string,
    ): Promise<CompletionEntryDetails | undefined>;
  }
  export function initialize(
    create: (context: unknown, settings: unknown) => TypeScriptWorker,
  ): void;
}
