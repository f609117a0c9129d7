// Descriptions of arguments, as a user writes them and as they are kept once checked.

import type { Or } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import type { ShapeProblem } from '../../core/shape/read-shape';
import type { Shaped } from '../../core/shape/shape';
import { isNested, spell, spellLike, type Tower } from '../../core/shape/tower';
import type { IsSize, Same } from '../../nat/logic';
import type { IsName } from '../../nat/monomial';
import type { IsOpen } from '../../nat/tuple';
import { type Bound, type Pattern, readPattern, type TextsOf } from '../pattern';
import { type Polynomial, readPolynomial, type SyntaxProblem } from '../polynomial';

/**
 * A description made by a member of `param`. `Kind` is the member's name, and `Of` what it was given.
 *
 * @example
 * ```ts
 * const heads: Param<'size', 'h'> = param.size('h');
 * forall([heads], ({ h }) => eye(h))(2).shape; // => [2, 2]
 * ```
 */
export interface Param<Kind, Of> {
  readonly '~param': readonly [Kind, Of];
}

/**
 * What `forall` takes for each parameter, and for the result: a pattern, a record of descriptions, or
 * a `Param`. A record whose keys are just `shape` and `extents` is a pattern.
 *
 * @example
 * ```ts
 * const layer = { w: ['d', 'e'], bias: ['e'] } as const satisfies Description;
 * forall([layer], ({ e }) => e)({ w: zeros([2, 3]), bias: zeros([3]) }); // => 3
 * ```
 */
export type Description =
  Pattern | Param<string, unknown> | { readonly [key: string]: Description };

export type IsPattern<D> =
  IsSize<D> extends true
    ? true
    : D extends null | readonly unknown[]
      ? true
      : D extends Shaped<unknown, readonly unknown[]>
        ? Same<keyof D, 'shape' | 'extents'>
        : false;

type NotLiteral = 'a pattern must be a literal: write it in place, or add as const';
type MisplacedAxes<Text extends string> =
  `'${Text}' stands for axes only once in a level-2 pattern`;

export type SizeProblem<Text> = Text extends string
  ? string extends Text
    ? NotLiteral
    : SyntaxProblem<Text>
  : never;

/** `Open` is whether a `'...b'` may still come. */
type TextsProblem<Texts, Open> = Texts extends [infer Text extends string, ...infer Rest]
  ? Text extends `...${infer Name}`
    ? IsName<Name> extends true
      ? Open extends true
        ? TextsProblem<Rest, false>
        : MisplacedAxes<Text>
      : SyntaxProblem<Text>
    : Or<SyntaxProblem<Text>, TextsProblem<Rest, Open>>
  : never;

type IsFlat<P> = P extends readonly (infer Extent)[] ? IsSize<Extent> : false;

export type ArrayProblem<P> = true extends
  IsOpen<TextsOf<P>> | (P extends readonly unknown[] ? IsOpen<P> : false)
  ? NotLiteral
  : Or<TextsProblem<TextsOf<P>, IsFlat<P>>, ShapeProblem<Bound<P>>>;

/** A `Param` was checked when it was made. */
export type DescriptionProblem<D> = Description extends D
  ? NotLiteral
  : IsPattern<D> extends true
    ? ArrayProblem<D>
    : D extends Param<unknown, unknown>
      ? never
      : string extends keyof D
        ? NotLiteral
        : { [K in keyof D]-?: DescriptionProblem<D[K]> }[keyof D];

export interface ArrayNode {
  readonly kind: 'array';
  readonly outline: Tower;
  readonly sizes: readonly Polynomial[];
  /** The place of `'...b'` among the sizes, or -1. */
  readonly spread: number;
  /** If not set, the elements are numbers. */
  readonly element?: Node;
}

export interface SizeNode {
  readonly kind: 'size' | 'index';
  readonly size: Polynomial;
}

/** A description that has been checked. */
export type Node =
  | ArrayNode
  | SizeNode
  | { readonly kind: 'list'; readonly item: Node }
  | { readonly kind: 'record'; readonly keys: readonly string[]; readonly parts: readonly Node[] }
  | { readonly kind: 'value' };

export function readArray(pattern: unknown, element?: Node): ArrayNode {
  let spread = -1;
  let axis = 0;
  const { outline, sizes } = readPattern(pattern, (extent) => {
    const name = typeof extent === 'string' && /^\.{3}([A-Za-z_]\w*)$/.exec(extent)?.[1];
    if (name) {
      if (spread >= 0 || !Array.isArray(pattern) || pattern[axis] !== extent)
        throw new ShapeError(`'${extent}' stands for axes only once in a level-2 pattern`);
      spread = axis;
    }
    axis++;
    return readPolynomial(name || extent);
  });
  return { kind: 'array', outline, sizes, spread, element };
}

export function readDescription(given: unknown, above: unknown[] = []): Node {
  if (given === null || Array.isArray(given) || ['string', 'number'].includes(typeof given))
    return readArray(given);
  const record = given as Record<string, unknown>;
  if (typeof given !== 'object' || Symbol.iterator in record || above.includes(given)) {
    throw new TypeError(
      `${show(given)} is not a description: write a pattern, a record of descriptions, or a param`,
    );
  }
  if ('~param' in record) return record['~param'] as Node;
  const keys = Object.keys(record);
  if (keys.length === 2 && 'shape' in record && Array.isArray(record.extents))
    return readArray(given);
  const parts = keys.map((key) => readDescription(record[key], [...above, given]));
  return { kind: 'record', keys, parts };
}

/** The node and all those within it, in order. */
export const nodesIn = (node: Node): Node[] => [
  node,
  ...(node.kind === 'record'
    ? node.parts
    : node.kind === 'list'
      ? [node.item]
      : node.kind === 'array' && node.element
        ? [node.element]
        : []
  ).flatMap(nodesIn),
];

/** The pattern as the compiler writes it. */
export function showPattern({ outline, sizes, spread }: ArrayNode): string {
  const texts = sizes.map(({ text }, axis) => (axis === spread ? `...${text}` : text));
  const extents = spellLike(outline, texts);
  const general = outline.level > 2 && !isNested(outline);
  return show(general ? { shape: spell(outline.below!), extents } : extents).replaceAll("'", '');
}
