// AssemblyScript, compiled to one WebAssembly module by scripts/build-wasm.js.

export { closeUp32, closeUp64, multiplyBlock32, multiplyBlock64 } from './matmul';
export { sum } from './sum';
export { multiplyVector32, multiplyVector64 } from './vector';
