// The settings and the declarations that the editor and the Run button share.

import manifest from '../../../package.json?raw';
import photo from '../photo/exports.d.ts?raw';

export const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noErrorTruncation: true,
  sourceMap: true,
  // Completion would look for a package.json beside the reader's code, and fail.
  resolvePackageJsonImports: false,
  lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'],
  types: [],
  // The compiler's numbers for ES2022, ESNext, Bundler, and "every file is a module".
  target: 9,
  module: 99,
  moduleResolution: 100,
  moduleDetection: 3,
};

const built = import.meta.glob<string>('../../../dist/*.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const INSTALLED = 'file:///node_modules/leveled-arrays';

/** The library's built declarations, placed where an installed package would be, and `./photo`. */
export const DECLARATIONS = [
  ...Object.entries(built).map(([path, content]) => ({
    filePath: `${INSTALLED}/dist/${path.split('/').at(-1)}`,
    content,
  })),
  { filePath: `${INSTALLED}/package.json`, content: manifest },
  { filePath: 'file:///photo.d.ts', content: photo },
];
