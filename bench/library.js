// The built package. This folder has a package.json of its own, so the name does not resolve here.
export * from '../dist/index.js';
