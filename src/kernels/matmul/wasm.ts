import { binary } from './binary.generated.js';
import type { Kernel } from './kernel.js';

interface Exports {
  memory: { buffer: ArrayBuffer };
  float32: Kernel['multiplyBlock'];
  float64: Kernel['multiplyBlock'];
}

declare function atob(base64: string): string;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

/**
 * Instantiates the float32 and float64 kernels, which share one memory of fixed size. Gives nothing
 * where WebAssembly is missing, lacks SIMD or is blocked by a Content-Security-Policy.
 */
export function createWasmKernels(): [float32: Kernel, float64: Kernel] | undefined {
  try {
    const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return [
      { heap: new Float32Array(exports.memory.buffer), multiplyBlock: exports.float32 },
      { heap: new Float64Array(exports.memory.buffer), multiplyBlock: exports.float64 },
    ];
  } catch {
    return undefined;
  }
}
