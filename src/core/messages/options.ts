// A last argument that may be left out, and that the result's type depends on. It is inferred as a
// rest tuple, `Given`: from an optional parameter the checker would strip `undefined`, and type the
// result as if the argument were always there.

import type { Same } from '../../nat/logic';
import type { Unrefuted } from './check';

/** The rest parameter, where nothing about it needs a check. */
export type Optional<T> = [] | [given: T];

/** The rest parameter. Where there is a problem, it is one parameter that says so. */
export type Trailing<Given extends unknown[], Problem> = [Problem] extends [never]
  ? Given
  : [given: Unrefuted<Given[0], Problem>];

/**
 * The rest parameter for a record of options, which names them so that an editor can offer them.
 * `Given` is inferred through the first branch, which only an `any` takes.
 */
export type TrailingOptions<
  Given extends unknown[],
  Options,
  Problem = never,
> = unknown extends Given
  ? Given
  : [options?: Unrefuted<Same<Given, NoOptions> extends true ? undefined : Options, Problem>];

/** The default of `Given`: a caller who writes the type arguments out can pass no options unseen. */
export type NoOptions = [undefined?];

/** One of the options, with `undefined` among its types if it may be missing. */
export type Option<Options, Name> = NotAny<
  Options extends object ? (Name extends keyof Options ? Options[Name] : undefined) : undefined
>;

/** An `any` would pass for the default. */
type NotAny<T> = unknown extends T ? unknown : T;

/** `Given`, with `Default` in the place of `undefined`. */
export type OrElse<Given, Default> = Given extends undefined ? Default : Given;

/** The problem with an option that is not among `Names`, which are written as in the message. */
export type OptionsProblem<
  Operation extends string,
  Options,
  Names extends string,
> = Options extends object
  ? {
      [K in keyof Options & string]: `, ${Names},` extends `${string}, ${K},${string}`
        ? never
        : `${Operation} has no option '${K}': the options are written { ${Names} }`;
    }[keyof Options & string]
  : never;
