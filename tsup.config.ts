import { defineConfig } from 'tsup';
import { copyLoops } from './scripts/copy-loops.js';

export default defineConfig({
  entry: { index: 'src/index.ts', containers: 'src/containers.ts', einops: 'src/einops.ts' },
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // All entry points must share one copy of the error classes, under CommonJS too.
  splitting: true,
  esbuildPlugins: [copyLoops],
  clean: true,
});
