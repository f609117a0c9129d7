// Monaco's TypeScript worker, with one more method.

import {
  initialize,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker';
import { compile } from './compile';
import type { Compiled, Compiler, Source } from './protocol';

class CompilingWorker extends TypeScriptWorker implements Compiler {
  async compile(sources: Source[], forbidden: string[]): Promise<Compiled[]> {
    return compile(sources, forbidden);
  }
}

// Monaco's first message only wakes the worker; the settings follow.
self.onmessage = () => initialize((context, settings) => new CompilingWorker(context, settings));
