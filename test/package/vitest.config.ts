import { defineConfig } from 'vitest/config';

// These checks install packages, so they stay out of `npm test`.
export default defineConfig({
  test: { include: ['test/package/*.check.js'], testTimeout: 900_000, hookTimeout: 900_000 },
});
