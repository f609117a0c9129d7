// The declarations. tsup's would shorten the names in a shared file, and the compiler quotes those
// names, so they are bundled here: all in one file, which each entry point picks its exports from.

import { dts } from 'rollup-plugin-dts';

const ENTRIES = ['index', 'containers', 'einops'];

export default {
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
  plugins: [dts()],
  output: ['ts', 'cts'].map((extension) => ({
    dir: 'dist',
    entryFileNames: `[name].d.${extension}`,
    chunkFileNames: `[name].d.${extension}`,
    manualChunks: (path) => (/[\\/]src[\\/]\w+\.ts$/.test(path) ? undefined : 'types'),
    minifyInternalExports: false,
  })),
};
