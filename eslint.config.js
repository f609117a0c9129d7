import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCircle from './scripts/no-import-circle.js';

/** The folders of src/, from the top down. None imports one above it. */
const LAYERS = ['einops', 'ops', 'sizes', 'core', 'kernels', 'nat'];

const layer = (name, depth) => ({
  files: [`src/${name}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: LAYERS.slice(0, depth).map((above) => `**/${above}/*`) },
    ],
  },
});

export default tseslint.config(
  { ignores: ['**/dist', '**/node_modules', '**/*.generated.*', '**/.scratch'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_$' }],
      'local/no-import-circle': 'error',
      // Every public function hands its `arguments` to `checkArguments`.
      'prefer-rest-params': 'off',
    },
  },
  ...LAYERS.map(layer),
);
