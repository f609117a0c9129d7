// An ESLint rule against circles of imports. Those of eslint-plugin-import pass over `import type`.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

/** The relative imports and re-exports in a file's text, each with the file that it leads to. */
const importsOf = (file, text = readFileSync(file, 'utf8')) =>
  ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = resolve(dirname(file), fileName).replace(/\.js$/, '');
    const target = [`${stem}.ts`, resolve(stem, 'index.ts')].find(existsSync);
    return fileName.startsWith('.') && target ? [{ target, pos }] : [];
  });

/** A chain of imports from one file to another, if there is one. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const rest = chain(target, to, seen);
    if (rest) return [from, ...rest];
  }
}

export default {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsOf(filename, sourceCode.text)) {
        const circle = chain(target, filename, seen);
        if (!circle) continue;
        const names = [filename, ...circle].map((file) => basename(file));
        const message = `These imports go in a circle: ${names.join(' → ')}`;
        report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
