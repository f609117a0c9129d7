// The settings and the declarations that the editor and the Run button share.

export const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noErrorTruncation: true,
  lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'],
  types: [],
  // The compiler's numbers for ES2022, ESNext, Node10, and "every file is a module".
  target: 9,
  module: 99,
  moduleResolution: 2,
  moduleDetection: 3,
};

const built = import.meta.glob<string>('../../../dist/*.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The library's built declarations, placed where an installed package would be. */
export const DECLARATIONS = Object.entries(built).map(([path, content]) => ({
  filePath: `file:///node_modules/leveled-arrays/${path.split('/').at(-1)}`,
  content,
}));
