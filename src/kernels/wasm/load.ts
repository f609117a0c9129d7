import { Kind } from '../element';
import { DEEPEST, type Floats, HEAP, type Kernel, TALLEST } from '../matmul/kernel';
import { binary } from './binary.generated';

export interface WasmKernel extends Kernel {
  /**
   * Adds the product of the block at position 0 and a vector to `rows` sums. The vector and the
   * sums are float64 whatever the block is, so their positions are in the float64 heap.
   */
  multiplyVector(
    sums: number,
    rows: number,
    depth: number,
    rowStride: number,
    columnStride: number,
    vector: number,
  ): void;
}

export interface WasmKernels {
  float32: WasmKernel;
  float64: WasmKernel;
  /** Adds up the first `count` elements of the float64 heap. */
  sum(count: number): number;
}

type Exports = { memory: { buffer: ArrayBuffer }; sum: WasmKernels['sum'] } & {
  [Name in 'multiplyBlock' | 'multiplyVector' | 'closeUp' as `${Name}${32 | 64}`]: WasmKernel[Name];
};

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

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
    const bytes = Uint8Array.from(binary.match(/../g)!, (digits) => parseInt(digits, 16));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    const { buffer } = exports.memory;
    const tables = new Int32Array(buffer, HEAP * Float64Array.BYTES_PER_ELEMENT, TALLEST + DEEPEST);
    const kernel = (kind: Kind, heap: Floats, bits: 32 | 64): WasmKernel => ({
      kind,
      heap,
      starts: tables.subarray(0, TALLEST),
      distances: tables.subarray(TALLEST),
      multiplyBlock: exports[`multiplyBlock${bits}`],
      closeUp: exports[`closeUp${bits}`],
      multiplyVector: exports[`multiplyVector${bits}`],
    });
    return {
      float32: kernel(Kind.Float32, new Float32Array(buffer), 32),
      float64: kernel(Kind.Float64, new Float64Array(buffer), 64),
      sum: exports.sum,
    };
  } catch {
    return null;
  }
}
