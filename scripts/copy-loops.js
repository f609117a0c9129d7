// The build's half of src/kernels/specialise.ts: `specialise(loop)` becomes
// `specialise(loop, loop, …)`, with the text of the loop written out again for each copy.

import { readFile } from 'node:fs/promises';
import ts from 'typescript';

/** How many callbacks of each operation can have a loop of their own. */
export const COPIES = 32;

export function withCopies(source) {
  const file = ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest);
  const loops = [];
  (function visit(node) {
    if (ts.isCallExpression(node) && node.expression.getText(file) === 'specialise')
      loops.unshift(node.arguments[0]);
    else ts.forEachChild(node, visit);
  })(file);
  return loops.reduce((text, loop) => {
    // A name would be one function many times over.
    if (!ts.isArrowFunction(loop)) throw new Error('specialise needs its loop written in place');
    return (
      text.slice(0, loop.end) + `, ${loop.getText(file)}`.repeat(COPIES) + text.slice(loop.end)
    );
  }, source);
}

/** A plugin for esbuild. */
export const copyLoops = {
  name: 'copy-loops',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (source.includes('specialise')) return { contents: withCopies(source), loader: 'ts' };
    });
  },
};
