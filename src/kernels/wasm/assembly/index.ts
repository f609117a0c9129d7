// AssemblyScript, compiled to one WebAssembly module by scripts/build-wasm.js.

export { float32, float64 } from './matmul';
export { sum } from './sum';
