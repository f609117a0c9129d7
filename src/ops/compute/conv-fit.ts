// Which shapes can be convolved, and how many places a window has, at compile time and at run time.

import type { FirstOf, Or } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import { show, type Show } from '../../core/messages/show';
import { showShape, type Tower } from '../../core/shape/tower';
import type { LevelProblem } from '../../core/storage/level';
import type { Sweep } from '../../kernels/conv';
import type { IsSize } from '../../nat/logic';
import type { Differ, Exceeds } from '../../nat/size';
import { stridedSize, type StridedSize } from '../../nat/strided-size';
import type { IsOpen, Item, Length } from '../../nat/tuple';
import { positive, type PositiveProblem } from '../parts/steps';

const KERNEL_FORM = 'a kernel is [...window, channels, filters], with 1 to 3 window axes';

/** The kernel's extents without the channels and the filters. */
type Window<K> = K extends [...infer Sizes, unknown, unknown] ? Sizes : [];

/** The input's extents as `[batch, space, channels]`, where `batch` has one axis or none. */
type Parts<E, K> = E extends [...infer Front, infer Channels]
  ? Length<Front> extends Length<Window<K>>
    ? [[], Front, Channels]
    : Front extends [infer Batch, ...infer Space]
      ? Length<Space> extends Length<Window<K>>
        ? [[Batch], Space, Channels]
        : null
      : null
  : null;

type Refusal<S, K, Why> = [Why] extends [infer Text extends string]
  ? `cannot convolve shapes ${Show<S>} and ${Show<K>}: ${Text}`
  : never;

type ChannelsReason<Given, Taken> =
  Differ<Given, Taken> extends true
    ? `the input has ${Show<Given>} channels and the kernel takes ${Show<Taken>}`
    : never;

type Reason<E, K> =
  IsOpen<K> extends true
    ? never
    : Length<K> extends 3 | 4 | 5
      ? IsOpen<E> extends true
        ? never
        : [Parts<E, K>, K] extends [
              [unknown, unknown, infer Given],
              [...unknown[], infer Taken, unknown],
            ]
          ? ChannelsReason<Given, Taken>
          : `the input is [batch?, ...space, channels], with as many space axes as the window ${Show<Window<K>>}`
      : typeof KERNEL_FORM;

/** The problem with the kernel's level, the ranks or the channels. */
export type ConvProblem<M extends number, E, K> =
  Or<LevelProblem<'conv', M>, Refusal<E, K, Reason<E, K>>> extends infer Text ? Text : never;

type AxisProblems<Space, Size, Batch> = FirstOf<{
  [Axis in keyof Size]: Exceeds<Size[Axis], Item<Space, Axis>> extends true
    ? `a window of ${Show<Size[Axis]>} does not fit axis ${Item<Batch extends [] ? [0, 1, 2] : [1, 2, 3], Axis> & number} of size ${Show<Item<Space, Axis>>}`
    : never;
}>;

type Overhang<E, K, Pad> = 'same' extends Pad
  ? never
  : true extends IsOpen<E> | IsOpen<K>
    ? never
    : Parts<E, K> extends [infer Batch, infer Space, unknown]
      ? AxisProblems<Space, Window<K>, Batch>
      : never;

/** The problem with a window that is larger than an input with no padding. */
export type FitProblem<E, K, Pad> = Overhang<E, K, Pad> extends infer Text ? Text : never;

type CountProblem<Stride, K> = true extends IsOpen<Stride> | IsOpen<K>
  ? never
  : Length<Stride> extends Length<Window<K>>
    ? never
    : `stride ${Show<Stride>} does not fit the window ${Show<Window<K>>}: give one number, or one for each space axis`;

export type StrideProblem<Stride, K> = Stride extends number
  ? PositiveProblem<'stride', Stride>
  : Or<
      CountProblem<Stride, K>,
      FirstOf<{ [Axis in keyof Stride]: PositiveProblem<'stride', Stride[Axis]> }>
    >;

type StepAlong<Stride, Axis> =
  IsSize<Stride> extends true ? Stride : Axis extends keyof Stride ? Stride[Axis] : number;

/** With `'same'`, a window has as many places as one of size 1. */
type Places<Space, Size, Stride, Pad> = {
  [Axis in keyof Space]: [Pad] extends ['same']
    ? StridedSize<Space[Axis], 1, StepAlong<Stride, Axis>>
    : [Pad] extends ['valid']
      ? StridedSize<Space[Axis], Item<Size, Axis>, StepAlong<Stride, Axis>>
      : number;
};

type Joined<Batch, Space, Filters> = [Batch, Space] extends [
  infer Front extends unknown[],
  infer Middle extends unknown[],
]
  ? [...Front, ...Middle, Filters]
  : never;

/** The extents of the result. */
export type Convolved<E, K, Stride, Pad> =
  IsOpen<E> extends true
    ? number[]
    : K extends [...infer Size, unknown, infer Filters]
      ? Parts<E, K> extends [infer Batch, infer Space, unknown]
        ? Joined<Batch, Places<Space, Size, Stride, Pad>, Filters>
        : number[]
      : // The result has the input's rank, whatever the kernel is.
        { [Axis in keyof E]: number };

function reason(extents: readonly number[], kernel: readonly number[]): string | undefined {
  const window = kernel.slice(0, -2);
  if (window.length < 1 || window.length > 3) return KERNEL_FORM;
  if (extents.length !== window.length + 1 && extents.length !== window.length + 2)
    return `the input is [batch?, ...space, channels], with as many space axes as the window ${show(window)}`;
  const given = extents[extents.length - 1];
  const taken = kernel[window.length];
  if (given !== taken) return `the input has ${given} channels and the kernel takes ${taken}`;
  return undefined;
}

function readStride(stride: unknown, window: readonly number[]): number[] {
  const steps: unknown[] = Array.isArray(stride) ? [...stride] : window.map(() => stride);
  if (steps.length !== window.length) {
    throw new ShapeError(
      `stride ${show(stride)} does not fit the window ${show(window)}: give one number, or one for each space axis`,
    );
  }
  return steps.map((step) => positive('stride', step));
}

/** Checks the arguments of `conv`, and gives the window's movement along every axis of the input. */
export function sweepOf(x: Tower, kernel: Tower, stride: unknown, padding: unknown): Sweep {
  const why = reason(x.extents, kernel.extents);
  if (why)
    throw new ShapeError(`cannot convolve shapes ${showShape(x)} and ${showShape(kernel)}: ${why}`);
  if (padding !== 'valid' && padding !== 'same')
    throw new TypeError(`padding is 'valid' or 'same', not ${show(padding)}: for others, use pad`);

  const batch = x.extents.length === kernel.extents.length ? [1] : [];
  const window = [...batch, ...kernel.extents.slice(0, -1)];
  const steps = [...batch, ...readStride(stride, kernel.extents.slice(0, -2)), 1];
  const places = x.extents.map((extent, axis) => {
    if (axis < batch.length) return extent;
    if (axis === window.length - 1) return 1;
    if (padding === 'same') return Math.ceil(extent / steps[axis]);
    if (window[axis] <= extent) return stridedSize(extent, window[axis], steps[axis]);
    throw new ShapeError(`a window of ${window[axis]} does not fit axis ${axis} of size ${extent}`);
  });
  // An odd zero goes after the input, as in TensorFlow.
  const margins = x.extents.map((extent, axis) => {
    const missing = (places[axis] - 1) * steps[axis] + window[axis] - extent;
    return Math.max(Math.floor(missing / 2), 0);
  });
  return { window, places, steps, margins };
}
