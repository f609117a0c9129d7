// Both entry points have the one `Ar`.

import type * as main from 'leveled-arrays';
import { transpose, zeros } from 'leveled-arrays';
import { type Ar, type Dim, rearrange } from 'leveled-arrays/einops';
import { expectType } from 'tsd';

declare const a: Ar<2, number, [Dim<'n'>, 3]>;

expectType<main.Ar<2, number, [main.Dim<'n'>, 3]>>(a);
expectType<Ar<2, number, [2, 3]>>(transpose(rearrange(zeros([2, 3]), 'i j -> j i')));
