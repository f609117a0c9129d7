import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { content } from './build/content.js';
import { oneCompiler } from './build/one-compiler.js';

const dist = fileURLToPath(new URL('../dist/', import.meta.url));
if (!existsSync(`${dist}index.d.ts`)) {
  throw new Error('The library is not built: run `npm run build` in the folder above this one.');
}

const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: './',
  plugins: [content(), oneCompiler()],
  resolve: {
    alias: [
      { find: /^leveled-arrays$/, replacement: `${dist}index.js` },
      { find: /^leveled-arrays\/(\w+)$/, replacement: `${dist}$1.js` },
    ],
  },
  worker: { format: 'es', rolldownOptions },
  build: {
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    rolldownOptions,
    // The editor and the compiler are large, and are loaded only by the pages that use them.
    chunkSizeWarningLimit: 8000,
  },
});
