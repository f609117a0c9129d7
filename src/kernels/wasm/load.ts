import type { Kernel } from '../matmul/kernel';
import { binary } from './binary.generated';

interface Exports {
  memory: { buffer: ArrayBuffer };
  float32: Kernel['multiplyBlock'];
  float64: Kernel['multiplyBlock'];
  sum: WasmKernels['sum'];
}

declare function atob(base64: string): string;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

export interface WasmKernels {
  float32: Kernel;
  float64: Kernel;
  /** Adds up the first `count` elements of the float64 heap. */
  sum(count: number): number;
}

/** Undefined until they are needed, and null for good if WebAssembly then fails. */
let kernels: WasmKernels | null | undefined;

/**
 * The kernels, which share one memory of fixed size. There are none where WebAssembly is missing,
 * lacks SIMD or is blocked by a Content-Security-Policy.
 */
export const wasmKernels = (): WasmKernels | null =>
  kernels === undefined ? (kernels = instantiate()) : kernels;

function instantiate(): WasmKernels | null {
  try {
    const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return {
      float32: { heap: new Float32Array(exports.memory.buffer), multiplyBlock: exports.float32 },
      float64: { heap: new Float64Array(exports.memory.buffer), multiplyBlock: exports.float64 },
      sum: exports.sum,
    };
  } catch {
    return null;
  }
}
