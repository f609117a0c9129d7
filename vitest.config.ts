import { defineConfig } from 'vitest/config';

// Tests import the package by its name, which resolves to the build in dist/.
export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    setupFiles: ['test/support/seed.js'],
    // Node loads the build itself, as it would for a user, and the programs that tests write.
    server: { deps: { external: [/\/dist\//, /\/\.scratch\//] } },
    // One warm process for each worker is four times as quick, and no test leaves state behind.
    isolate: false,
    maxWorkers: '100%',
    // The compiler makes much short-lived garbage.
    execArgv: ['--max-semi-space-size=128'],
    // Generous, since some tests run the compiler. No test measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
