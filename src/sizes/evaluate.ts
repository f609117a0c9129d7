// Puts sizes in place of the names of a polynomial, all at once, so that names may be swapped.

import type { Prod } from '../core/shape/shape';
import type { Parse } from '../nat/notation';
import type { Dim, DimAdd, DimMul, DimSub, SizeOf } from '../nat/size';

/** Part of a `Found`, which makes the names that it lacks stay as they are. */
export type KeepOthers = Record<'~keep', true>;

/** The size that `Text` stands for. It is unknown if it has a name that `Found` lacks. */
export type Evaluate<Text, Found> = Text extends keyof Found
  ? Found[Text]
  : Sum<Parse<Text>, Found, [], []>;

/** What is taken away goes last, so that no step on the way is negative. */
type Sum<Terms, Found, Added extends unknown[], Taken extends unknown[]> = Terms extends [
  [infer Factor extends string, infer Names],
  ...infer Rest,
]
  ? Factor extends `-${infer Size}`
    ? Sum<Rest, Found, Added, [...Taken, [Size, Names]]>
    : Sum<Rest, Found, [...Added, [Factor, Names]], Taken>
  : DimSub<Total<Added, Found>, Total<Taken, Found>>;

// Sums and products start from their first item, so that a type parameter alone stays as it is.

type Total<Terms, Found> = Terms extends [...infer Rest, [infer Factor extends string, infer Names]]
  ? Rest extends []
    ? Product<Factor, Names, Found>
    : DimAdd<Total<Rest, Found>, Product<Factor, Names, Found>>
  : 0;

type Product<Factor extends string, Names, Found> = Names extends []
  ? SizeOf<Factor>
  : DimMul<Monomial<Names, Found>, SizeOf<Factor>>;

type Monomial<Names, Found> = Names extends [...infer Rest, infer Name]
  ? Rest extends []
    ? Lookup<Name, Found>
    : DimMul<Monomial<Rest, Found>, Lookup<Name, Found>>
  : never;

type Lookup<Name, Found> = Name extends keyof Found
  ? Found[Name]
  : `...${Name & string}` extends keyof Found
    ? Prod<Found[`...${Name & string}`]>
    : '~keep' extends keyof Found
      ? Dim<Name & string>
      : number;
