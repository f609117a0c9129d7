// A Vite plugin that leaves out Monaco's own 7 MB TypeScript worker. Monaco names it as a fallback,
// which is never reached, since the page supplies src/compiler/worker.ts.

export const oneCompiler = () => ({
  name: 'one-compiler',
  enforce: 'pre',
  transform: {
    filter: { id: /typescript\/workerManager\.js$/ },
    handler: (code) => code.replace(/createWorker: .*'ts\.worker\.js'.*/, ''),
  },
});
