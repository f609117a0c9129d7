// The declarations. tsup's would shorten the names in a shared file, and the compiler quotes those
// names, so they are bundled here: all in one file, which each entry point picks its exports from.

import { dts } from 'rollup-plugin-dts';

const ENTRIES = ['index', 'containers', 'einops'];

/**
 * To write a user's declarations, the compiler spells out every alias that it cannot import. Stuck on a
 * type parameter, these would fill its memory. Exported from a file that the package does not export,
 * they make it say at once that the type cannot be named.
 */
const TOO_LONG = [
  'Normal',
  'Extents',
  'ShapeOf',
  'Spell',
  'Respell',
  'TextOf',
  'SizeOf',
  'Show',
  'RankedCut',
];

const stopSpelling = {
  renderChunk: (code, { name }) =>
    name === 'types' ? `${code}\nexport type { ${TOO_LONG.join(', ')} };\n` : null,
};

export default {
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
  plugins: [dts(), stopSpelling],
  output: ['ts', 'cts'].map((extension) => ({
    dir: 'dist',
    entryFileNames: `[name].d.${extension}`,
    chunkFileNames: `[name].d.${extension}`,
    manualChunks: (path) => (/[\\/]src[\\/]\w+\.ts$/.test(path) ? undefined : 'types'),
    minifyInternalExports: false,
  })),
};
