declare module 'virtual:lessons' {
  const lessons: import('./lessons/lesson').Lesson[];
  export default lessons;
}

// Monaco ships no declarations for its worker.
declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  export const ts: { typescript: typeof import('typescript') };
  export const libFileMap: Record<string, string | undefined>;
  export class TypeScriptWorker {
    constructor(context: unknown, settings: unknown);
  }
  export function initialize(
    create: (context: unknown, settings: unknown) => TypeScriptWorker,
  ): void;
}
