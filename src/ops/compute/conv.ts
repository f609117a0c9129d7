import type { Ar } from '../../core/ar';
import { readOptions } from '../../core/messages/arguments';
import type { Or, Proved, Unrefuted } from '../../core/messages/check';
import type {
  NoOptions,
  Option,
  OptionsProblem,
  OrElse,
  TrailingOptions,
} from '../../core/messages/options';
import type { Extents } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { openNumbers, output, resultDType } from '../../core/storage/numeric';
import { DATA, strided, towerOf } from '../../core/storage/stored';
import { convolveInto } from '../../kernels/conv';
import type { Floats } from '../../kernels/matmul/kernel';
import {
  type Convolved,
  type ConvProblem,
  type FitProblem,
  type StrideProblem,
  sweepOf,
} from './conv-fit';

interface Options {
  stride?: number | readonly number[];
  padding?: 'valid' | 'same';
}

/** A stride that is surely given is taken as it is, which keeps a type parameter. */
type StrideIn<Given> = Given extends { stride: infer Stride }
  ? [Stride & undefined] extends [never]
    ? Stride
    : OrElse<Option<Given, 'stride'>, 1>
  : OrElse<Option<Given, 'stride'>, 1>;

type PaddingIn<Given> = OrElse<Option<Given, 'padding'>, 'valid'>;

/**
 * A convolutional layer, as in TensorFlow: `[batch?, ...space, c]` by a kernel `[...window, c, f]`
 * gives `[batch?, ...places, f]`, for 1 to 3 space axes. The kernel is not flipped.
 *
 * `stride` is one number, or one for each space axis. With `padding: 'valid'`, the default, an axis
 * of `n` has `floor((n - window) / stride) + 1` places. With `'same'` it has `ceil(n / stride)`, and
 * zeros lie round the input, the odd one after it.
 *
 * The result is float32 if both operands are, and float64 otherwise. Each of its elements costs a
 * step for each weight of a filter, at the speed and the precision of `matmul`. The windows are
 * never written out, so the result is all the memory that it needs.
 *
 * @example
 * ```ts
 * const image = ones([28, 28, 3]);
 * const kernel = ones([3, 3, 3, 16]);
 * const inner = conv(image, kernel); // type: Ar<2, number, [26, 26, 16]>
 * const halved = conv(image, kernel, { stride: 2, padding: 'same' }); // type: Ar<2, number, [14, 14, 16]>
 * [sel(halved, [0, 0, 0]), sel(halved, [13, 13, 0])]; // => [27, 12]
 * conv(inner, kernel); // error: the input has 16 channels and the kernel takes 3
 * ```
 */
export function conv<
  L extends number,
  S,
  M extends number,
  K,
  const Given extends [options?: Options] = NoOptions,
>(
  x: Unrefuted<Ar<L, number, S>, LevelProblem<'conv', L>>,
  kernel: Proved<
    Unrefuted<Ar<M, number, K>, FitProblem<Extents<S>, Extents<K>, PaddingIn<Given[0]>>>,
    ConvProblem<M, Extents<S>, Extents<K>>
  >,
  ...options: TrailingOptions<
    Given,
    Options,
    Or<
      OptionsProblem<'conv', Given[0], 'stride, padding'>,
      StrideProblem<StrideIn<Given[0]>, Extents<K>>
    >
  >
): Ar<2, number, Convolved<Extents<S>, Extents<K>, StrideIn<Given[0]>, PaddingIn<Given[0]>>>;
export function conv(first: unknown, second: unknown): unknown {
  const { stride = 1, padding = 'valid' } = readOptions('conv', arguments, 2, [
    'stride',
    'padding',
  ]);
  const x = openNumbers('conv', openAtLevel('conv', first));
  const kernel = openNumbers('conv', openAtLevel('conv', second));
  const sweep = sweepOf(towerOf(x), towerOf(kernel), stride, padding);
  const extents = [...sweep.places.slice(0, -1), ...towerOf(kernel).extents.slice(-1)];
  const result = output(level2(extents), resultDType(x, kernel));
  convolveInto(result[DATA] as Floats, strided(x), strided(kernel), sweep);
  return result;
}
