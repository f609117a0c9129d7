// The compiler inside Monaco's worker, so that the site carries only one.

import { ts as services } from 'monaco-editor/languages/features/typescript/ts.worker';

export const ts = services.typescript;
