import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { kindOf } from '../../../src/kernels/element.js';
import { AREA, DEPTH, HEAP, SIDE } from '../../../src/kernels/matmul/kernel.js';

const { Instance, Module, CompileError } = WebAssembly;
const KINDS = [Float32Array, Float64Array];

/** A copy of the module that has not yet chosen its kernel, under the given WebAssembly global. */
async function load(webAssembly) {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', webAssembly);
  return (await import('../../../src/kernels/matmul/index.js')).multiply;
}

afterEach(() => vi.unstubAllGlobals());

/** Each layout gives [rowStride, columnStride] for a matrix of the given size. */
const LAYOUTS = {
  rows: (rows, columns) => [columns, 1],
  transposed: (rows) => [1, rows],
  window: (rows, columns) => [columns + 3, 1],
  stepped: (rows, columns) => [2 * columns, 2],
  reversed: (rows, columns) => [-columns, -1],
  upsideDown: (rows, columns) => [-columns, 1],
  rotated: (rows) => [-1, rows],
  overlapping: () => [1, 1],
  oneRow: () => [0, 1],
  oneColumn: () => [1, 0],
  scalar: () => [0, 0],
};

/** Small integers, whose sums are exact in float32 as well. */
const integer = (random) => Math.floor(random * 17) - 8;

/** A matrix of seeded values. Whatever its buffer holds besides them is NaN. */
function matrix(Kind, rows, columns, { layout = 'rows', seed = 1, value = integer } = {}) {
  const [rowStride, columnStride] = LAYOUTS[layout](rows, columns);
  const [down, across] = [rows * rowStride, columns * columnStride];
  const offset = 2 - Math.min(down, 0) - Math.min(across, 0);
  const data = new Kind(Math.abs(down) + Math.abs(across) + 5).fill(NaN);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      seed = (seed * 48_271) % 2_147_483_647;
      data[offset + i * rowStride + j * columnStride] = value(seed / 2_147_483_647);
    }
  }
  const kind = kindOf(Kind.name.slice(0, -'Array'.length).toLowerCase());
  return { kind, data, offset, rowStride, columnStride };
}

const at = (x, i, j) => x.data[x.offset + i * x.rowStride + j * x.columnStride];

/** The elements as float64, so that the loop below meets one kind of buffer and stays quick. */
const lines = (count, length, f) =>
  Float64Array.from({ length: count * length }, (_, k) => f(Math.floor(k / length), k % length));

function definition(a, b, m, p, n) {
  const rows = lines(m, p, (i, k) => at(a, i, k));
  const columns = lines(n, p, (j, k) => at(b, k, j));
  return Array.from({ length: m * n }, (_, index) => {
    const [i, j] = [Math.floor(index / n), index % n];
    let sum = 0;
    for (let k = 0; k < p; k++) sum += rows[i * p + k] * columns[j * p + k];
    return sum;
  });
}

/** Compares with the definition, and checks that nothing is written on either side of the result. */
function check(multiply, a, b, m, p, n, tolerance = 0) {
  const guard = Array(9).fill(0.5);
  const expected = [...guard, ...definition(a, b, m, p, n), ...guard];
  const isFloat32 = a.data instanceof Float32Array && b.data instanceof Float32Array;
  const out = new (isFloat32 ? Float32Array : Float64Array)(expected.length)
    .fill(0.5)
    .fill(0, guard.length, -guard.length);
  multiply(out, guard.length, a, b, m, p, n);
  const index = expected.findIndex(
    (x, i) => !Object.is(x, out[i]) && !(Math.abs(x - out[i]) < tolerance),
  );
  expect(index, `${m}×${p}×${n} gave ${out[index]} for ${expected[index]}`).toBe(-1);
}

const checkSquare = (multiply, Kind, side) =>
  check(
    multiply,
    matrix(Kind, side, side),
    matrix(Kind, side, side, { seed: 2 }),
    side,
    side,
    side,
  );

describe.each([
  ['WebAssembly', WebAssembly],
  ['JavaScript', undefined],
])('the %s kernel', (_, webAssembly) => {
  let multiply;
  beforeEach(async () => {
    multiply = await load(webAssembly);
  });

  const operand = fc.record({
    layout: fc.constantFrom(...Object.keys(LAYOUTS)),
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
  });
  const upTo = (max, min = 0) => fc.noBias(fc.integer({ min, max }));
  const short = fc.oneof(upTo(5), upTo(50));
  const around = (block) => fc.constantFrom(block - 1, block, block + 1, 2 * block, 2 * block + 7);
  const small = fc.tuple(short, short, short);
  const oneLong = fc.oneof(
    fc.tuple(around(SIDE), short, short),
    fc.tuple(short, around(DEPTH), short),
    fc.tuple(short, short, around(SIDE)),
  );

  const long = fc.oneof(upTo(300, 30), around(4096));
  const byVector = fc.oneof(
    fc.tuple(long, upTo(20, 1), fc.constant(1)),
    fc.tuple(upTo(20, 1), long, fc.constant(1)),
    fc.tuple(fc.constant(1), long, upTo(20, 1)),
    fc.tuple(fc.constant(1), upTo(20, 1), long),
    fc.tuple(upTo(150, 64), upTo(150, 64), fc.constant(1)),
  );

  /** `kinds` is that of both operands, or a pair. */
  function holds(kinds, sizes, numRuns, value = integer, tolerance = () => 0) {
    const [Left, Right = Left] = [kinds].flat();
    const property = fc.property(sizes, operand, operand, ([m, p, n], left, right) => {
      const a = matrix(Left, m, p, { ...left, value });
      const b = matrix(Right, p, n, { ...right, value });
      check(multiply, a, b, m, p, n, tolerance(p));
    });
    fc.assert(property, { numRuns });
  }

  describe.each(KINDS.map((Kind) => [Kind.name, Kind]))('on %s', (_, Kind) => {
    test('agrees with the definition for any small size and layout', () => holds(Kind, small, 500));

    test('agrees when one side spans blocks', () => holds(Kind, oneLong, 150));

    test('agrees on a matrix and a vector', () => holds(Kind, byVector, 50));

    test('agrees when every side spans blocks', () => {
      const side = upTo(SIDE + 9, SIDE + 1);
      holds(Kind, fc.tuple(side, upTo(DEPTH + 9, DEPTH + 1), side), 2);
    });

    test('leaves an empty product as it is', () => {
      for (const [m, p, n] of [
        [0, 30, 30],
        [30, 0, 30],
        [30, 30, 0],
        [0, 0, 0],
      ]) {
        check(multiply, matrix(Kind, m, p), matrix(Kind, p, n), m, p, n);
      }
    });

    test('spreads NaN and Infinity just where the definition does', () => {
      const special = [NaN, Infinity, -Infinity, -0];
      holds(Kind, small, 200, (random) => special[Math.floor(random * 300)] ?? integer(random));
    });

    test.each([NaN, Infinity])('lets no %d through from an earlier product', (poison) => {
      const full = matrix(Kind, SIDE, SIDE, { value: () => poison });
      for (const side of [7, 13, 41]) {
        multiply(new Kind(SIDE * SIDE), 0, full, full, SIDE, DEPTH, SIDE);
        checkSquare(multiply, Kind, side);
      }
    });
  });

  test('rounds float64 exactly as the definition does', () => {
    holds(Float64Array, fc.oneof(small, oneLong, byVector), 100, (random) => random - 0.5);
  });

  test.each([
    [Float64Array, Float32Array],
    [Float32Array, Int16Array],
    [Uint8Array, Float64Array],
    [Int32Array, Uint16Array],
  ])('rounds %o by %o exactly as the definition does in float64', (...kinds) => {
    holds(kinds, fc.oneof(small, oneLong, byVector), 50, (random) => 300 * random);
  });

  test('keeps float32 within the error bound of a running sum', () => {
    // Each of p steps errs by at most 2⁻²⁴ of the sum of the terms' sizes, which is under p / 4.
    const bound = (p) => (p * 2 ** -24 * p) / 4;
    holds(Float32Array, fc.oneof(small, oneLong), 100, (random) => random - 0.5, bound);
  });
});

describe('the choice of kernel', () => {
  /** The real WebAssembly, with a record of the instances made and the exports called. */
  function watched() {
    const instances = [];
    function WatchedInstance(module) {
      this.exports = { ...new Instance(module).exports };
      for (const name of ['multiplyBlock32', 'multiplyBlock64'])
        this.exports[name] = vi.fn(this.exports[name]);
      instances.push(this.exports);
    }
    return { Module, Instance: WatchedInstance, instances };
  }

  test('WebAssembly is instantiated once, when first needed, and does the work', async () => {
    const webAssembly = watched();
    const multiply = await load(webAssembly);
    checkSquare(multiply, Float64Array, 4);
    expect(webAssembly.instances).toHaveLength(0);

    checkSquare(multiply, Float32Array, 20);
    const [{ multiplyBlock32: float32, multiplyBlock64: float64 }] = webAssembly.instances;
    expect(float32).toHaveBeenCalledOnce();
    expect(float64).not.toHaveBeenCalled();
    checkSquare(multiply, Float64Array, 20);
    expect(float64).toHaveBeenCalledOnce();
    expect(webAssembly.instances).toHaveLength(1);
  });

  test('its memory is small and cannot grow', async () => {
    const webAssembly = watched();
    checkSquare(await load(webAssembly), Float64Array, 20);
    const [{ memory }] = webAssembly.instances;
    expect(memory.buffer.byteLength).toBeLessThan(3.5e6);
    expect(() => memory.grow(1)).toThrow(RangeError);
    expect([AREA, HEAP]).toEqual([SIDE * DEPTH, 3 * AREA + SIDE * SIDE]);
  });

  test('JavaScript takes over when the global is not declared', async () => {
    const multiply = await load(undefined);
    delete globalThis.WebAssembly;
    for (const Kind of KINDS) checkSquare(multiply, Kind, 20);
  });

  test.each([
    ['Module', new CompileError('SIMD is not supported')],
    ['Module', new EvalError('Refused by the Content-Security-Policy')],
    ['Instance', new RangeError('Out of memory')],
  ])('JavaScript takes over after one attempt when %s throws %s', async (step, error) => {
    const refuse = vi.fn(function () {
      throw error;
    });
    const multiply = await load({ Module, Instance, [step]: refuse });
    for (const Kind of KINDS) checkSquare(multiply, Kind, 20);
    expect(refuse).toHaveBeenCalledOnce();
  });
});
