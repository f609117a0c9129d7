// Monaco's TypeScript worker, with plainer errors and hovers, and the methods of `Compiler`.

import {
  initialize,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker';
import { compile } from './compile';
import { withExamples } from './documentation';
import { importables, importOf } from './imports';
import { problemOf, sentenceIn, textOf } from './problems';
import type { Compiler, Importable, Source } from './protocol';

class CompilingWorker extends TypeScriptWorker implements Compiler {
  override getScriptFileNames() {
    return super.getScriptFileNames().filter((name) => !name.endsWith('.json'));
  }

  override async getSemanticDiagnostics(file: string) {
    return (await super.getSemanticDiagnostics(file)).map((diagnostic) => {
      const sentence = sentenceIn(textOf(diagnostic));
      return sentence
        ? { ...diagnostic, messageText: sentence, relatedInformation: [] }
        : diagnostic;
    });
  }

  override async getQuickInfoAtPosition(file: string, offset: number) {
    const info = await super.getQuickInfoAtPosition(file, offset);
    return info && withExamples(info);
  }

  override async getCompletionEntryDetails(file: string, offset: number, name: string) {
    const details = await super.getCompletionEntryDetails(file, offset, name);
    return details && withExamples(details);
  }

  async compile(sources: Source[], forbidden: string[]) {
    return compile(sources, forbidden);
  }

  async problems(file: string) {
    const service = this.getLanguageService();
    return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)]
      .map(problemOf)
      .sort((a, b) => a.line - b.line);
  }

  async importables(file: string, offset: number) {
    return importables(this.getLanguageService(), file, offset);
  }

  async importOf(file: string, offset: number, wanted: Importable) {
    return importOf(this.getLanguageService(), file, offset, wanted);
  }
}

// Monaco's first message only wakes the worker; the settings follow.
self.onmessage = () => initialize((context, settings) => new CompilingWorker(context, settings));
