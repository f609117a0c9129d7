import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

// Inside the package, so that the module can import it by name.
const folder = fileURLToPath(new URL('../../.scratch/', import.meta.url));

/** Runs TypeScript source as a module, with no type check, and gives its exports. */
export async function runModule(source) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const file = `${folder}${randomUUID()}.mjs`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, ts.transpileModule(source, { compilerOptions }).outputText);
  try {
    return await import(/* @vite-ignore */ file);
  } finally {
    rmSync(file);
  }
}
