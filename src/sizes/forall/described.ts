// The type that a description stands for. A body sees it plainly. In a signature it is marked, so
// that a call can tell what to solve: `'...b'` keeps its dots, and what binds no name is a `Value`.

import type { ArrayOfShape } from '../../core/ar';
import type { Fin } from '../../core/index/fin';
import type { IsLiteral } from '../../core/messages/show';
import type { IsSize, IsStuck } from '../../nat/logic';
import type { Dim } from '../../nat/size';
import type { KeepOthers } from '../evaluate';
import type { Bound } from '../pattern';
import type { Description, IsPattern, Param } from './description';
import type { Substitute, Value } from './substitute';

type Extent<P, Marked> = [P & string] extends [never]
  ? Marked extends true
    ? IsStuck<P, `${Marked}`> extends true
      ? number & Value<P>
      : IsLiteral<P> extends true
        ? P
        : number & Value<P>
    : P
  : P extends `...${infer Name}`
    ? Dim<Marked extends true ? P : Name>
    : Bound<P>;

type MarkedShape<P, Marked> =
  IsSize<P> extends true ? Extent<P, Marked> : { [K in keyof P]: MarkedShape<P[K], Marked> };

export type TypeOf<D, Marked> = Description extends D
  ? // The checker tries the constraint before it has inferred a description.
    Value<unknown>
  : IsPattern<D> extends true
    ? ArrayOfShape<number, MarkedShape<D, Marked>>
    : D extends Param<infer Kind, infer Of>
      ? TypeOfParam<Kind, Of, Marked>
      : { -readonly [K in keyof D]: TypeOf<D[K], Marked> };

type TypeOfParam<Kind, Of, Marked> = Kind extends 'size'
  ? Extent<Of, Marked>
  : Kind extends 'index'
    ? Fin<Extent<Of, Marked>>
    : Kind extends 'list'
      ? readonly TypeOf<Of, Marked>[]
      : Kind extends 'value'
        ? Marked extends true
          ? Value<Of>
          : Of
        : Of extends [infer P, infer Element]
          ? ArrayOfShape<TypeOf<Element, Marked>, MarkedShape<P, Marked>>
          : never;

export type TypesOf<Descriptions, Marked> = {
  -readonly [K in keyof Descriptions]: TypeOf<Descriptions[K], Marked>;
};

/**
 * The type of an argument with the description `D`, as the body of a `forall` sees it. `Sizes` gives
 * sizes for some of its names, and the others stay. For `'...b'`, give `b` one size or a list of them.
 *
 * @example
 * ```ts
 * const layer = { w: ['d', 'e'], bias: ['e'] } as const;
 * const small: Described<typeof layer, { d: 2; e: 3 }> = { w: zeros([2, 3]), bias: zeros([3]) };
 * const width = ({ bias }: Described<typeof layer>) => bias.shape[0];
 * const e = forall([layer], (_, weights) => width(weights))(small); // type: 3
 * ```
 */
export type Described<D, Sizes = unknown> = unknown extends Sizes
  ? TypeOf<D, false>
  : Substitute<TypeOf<D, true>, Given<Sizes> & KeepOthers>;

type Given<Sizes> = {
  [K in keyof Sizes & string as IsSize<Sizes[K]> extends true ? K : `...${K}`]: Sizes[K];
};
