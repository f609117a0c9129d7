import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Keeps a layer of src/ from importing the layers above it. */
const layer = (name, above) => ({
  files: [`src/${name}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: above.map((other) => `**/${other}/*`) }],
  },
});

export default tseslint.config(
  { ignores: ['**/dist', '**/node_modules', '**/*.generated.*', '**/.scratch'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layer('core', ['ops']),
  layer('kernels', ['ops', 'core']),
  layer('nat', ['ops', 'core', 'kernels']),
);
