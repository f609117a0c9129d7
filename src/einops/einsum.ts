import type { Ar, SomeAr } from '../core/ar';
import type { Proved } from '../core/messages/check';
import { level2, withinLimit } from '../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { openNumbers, output } from '../core/storage/numeric';
import { LAYOUT } from '../core/storage/stored';
import { arranged, namesIn, split } from './axes';
import { contract } from './contract';
import { type Known, sizeOfItem } from './fit/known';
import { type Fitted, fitTerms, type Stages } from './fit/terms';
import type { Concrete, ShapesOf, TextOfPattern } from './grammar/generic';
import type { ExtentsIn, ProblemIn, Unless } from './grammar/pattern';
import { readTerms, type ReadTerms } from './grammar/terms';

type Arrays = readonly SomeAr<number>[];

type Read<P, Shapes> = ReadTerms<TextOfPattern<P, Shapes>, Shapes>;

type Outcome<P, Shapes> =
  Read<P, Shapes> extends [infer Operands, infer Result] ? Fitted<Operands, Result, Shapes> : null;

/** What is wrong with operand `K`. The last answers for what only all of them can show. */
type OperandProblem<P, Shapes, K> =
  Read<P, Shapes> extends [[unknown, ...infer AllButOne], unknown]
    ? ProblemIn<
        K extends keyof AllButOne & `${number}` ? StageAt<P, Shapes, K> : Outcome<P, Shapes>
      >
    : never;

type StageAt<P, Shapes, K> =
  Read<P, Shapes> extends [infer Operands, unknown]
    ? Stages<Operands, Shapes>[K & keyof Stages<Operands, Shapes>]
    : never;

type Operands<P, List extends Arrays> = {
  [K in keyof List]: Proved<
    List[K],
    Unless<
      LevelProblem<'einsum', Concrete<List[K]['level'], number, K>>,
      OperandProblem<P, ShapesOf<List>, K>
    >
  >;
};

/**
 * Multiplies arrays, and sums over every name that is not in the result. The pattern has a term for
 * each array, in words (`'b i d, b j d -> b i j'`) or in letters (`'bid,bjd->bij'`). The result may
 * have groups, and so may a term where the others fix all but one of a group's sizes. An axis of
 * size 1 is not broadcast.
 *
 * The arrays are multiplied two at a time by `matmul`, in the cheapest order that it finds. The
 * result is float32 if every array is, and float64 otherwise.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * const gram = einsum('i k, j k -> i j', a, a); // type: Ar<2, number, [2, 2]>
 * toNested(gram); // => [[14, 32], [32, 77]]
 * toNested(einsum('ii->', gram)); // => 91
 * einsum('i j, j k -> i k', a, a); // error: axis 'j' should have size 3, not 2
 * ```
 */
export function einsum<P extends string, List extends Arrays>(
  pattern: Proved<P, ProblemIn<Read<P, ShapesOf<List>>>>,
  ...arrays: Operands<P, List>
): Ar<2, number, ExtentsIn<Outcome<P, ShapesOf<List>>>>;
export function einsum(pattern: unknown, ...values: unknown[]): unknown {
  const terms = readTerms(pattern);
  terms.checkCount(values.length);
  const given = values.map((value) => openAtLevel('einsum', value));
  const shapes = given.map((a) => a[LAYOUT].extents);
  const known: Known = new Map();
  const { operands, result } = fitTerms(
    terms.forRanks(shapes.map(({ length }) => length)),
    shapes,
    known,
  );
  const tower = withinLimit(level2(result.map((item) => sizeOfItem(item, known))));
  const arrays = given.map((a) => openNumbers('einsum', a));
  const dtype = arrays.every((a) => a.dtype === 'float32') ? 'float32' : 'float64';
  if (arrays.some((a) => a.size === 0)) return output(tower, dtype);
  const factors = arrays.map((a, k) => split(a, operands[k], known));
  return arranged(contract(factors, namesIn(result), dtype, known), result, known);
}
