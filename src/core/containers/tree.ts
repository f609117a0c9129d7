// Binary trees: the paper's Tr ◃ Tx.

import type { IsUnion } from '../../nat/logic';
import type { DimAdd } from '../../nat/size';
import { ShapeError } from '../messages/errors';
import { show } from '../messages/show';
import { cyclic } from '../shape/nesting';
import { type Con, define, notAShape } from './con';
import { type Finite, notAPosition } from './finite';

/**
 * A binary tree with nothing in its nodes, the paper's `Tr`: `null` is the empty tree, and
 * `[left, right]` is a node.
 *
 * @example
 * ```ts
 * const full = (height: number): TreeShape =>
 *   height === 0 ? null : [full(height - 1), full(height - 1)];
 * positions(tree, full(3)).size; // => 7
 * ```
 */
export type TreeShape = null | readonly [TreeShape, TreeShape];

/** The paper's `Tx`. `Here` is the path that led to `S`. */
type Paths<S, Here extends string = ''> =
  IsUnion<S> extends true
    ? `${Here}${string}`
    : S extends readonly [infer Left, infer Right]
      ? Here | Paths<Left, `${Here}L`> | Paths<Right, `${Here}R`>
      : never;

/** Counts the nodes in a list of trees. */
type Nodes<Trees, Count = 0> = Trees extends [infer S, ...infer Rest]
  ? IsUnion<S> extends true
    ? number
    : S extends readonly [infer Left, infer Right]
      ? Nodes<[Left, Right, ...Rest], DimAdd<Count, 1>>
      : Nodes<Rest, Count>
  : Count;

/**
 * Tr ◃ Tx, the type of `tree`.
 *
 * @example
 * ```ts
 * const paths: Po<Tree, [null, [null, null]]>[] = ['', 'R'];
 * [...positions(tree, [null, [null, null]])]; // => ['', 'R']
 * paths.length; // => 2
 * ```
 */
export interface Tree extends Con<TreeShape> {
  readonly Po: Paths<this['s']>;
  readonly '~kind': 'tree';
  readonly '~size': Nodes<[this['s']]>;
}

/**
 * The container of binary trees. A position is the path from the root to a node, such as `'LR'`;
 * the root is `''`. A node is listed before its left subtree, and that before its right.
 *
 * @example
 * ```ts
 * const depths = tabulate(tree, [[null, [null, null]], null], (path) => path.length);
 * lookup(depths, 'LR'); // => 2
 * lookup(depths, 'R'); // error: 'R' is not a position
 * ```
 */
export const tree = /* @__PURE__ */ define('tree', [], (shape) => {
  const root = readTree(shape, new Map(), 0);
  return { shape: root.shape, positions: paths(root) };
}) as unknown as Tree;

const MAX_HEIGHT = 1000;

interface Measured {
  readonly shape: TreeShape;
  readonly size: number;
  readonly height: number;
  readonly children: readonly Measured[];
}

const EMPTY: Measured = { shape: null, size: 0, height: 0, children: [] };

/** `seen` has the subtrees read so far, which may be shared, and `null` for those under way. */
function readTree(shape: unknown, seen: Map<unknown, Measured | null>, depth: number): Measured {
  if (shape === null) return EMPTY;
  if (!Array.isArray(shape) || shape.length !== 2) {
    throw notAShape(shape, 'tree', 'write null or [left, right]');
  }
  const known = seen.get(shape);
  if (known === null) throw cyclic();
  if (depth + (known?.height ?? 1) > MAX_HEIGHT) {
    throw new ShapeError(`a tree exceeds the limit of height ${MAX_HEIGHT}`);
  }
  if (known) return known;
  seen.set(shape, null);
  const left = readTree(shape[0], seen, depth + 1);
  const right = readTree(shape[1], seen, depth + 1);
  const node: Measured = {
    shape: Object.freeze([left.shape, right.shape] as const),
    size: 1 + left.size + right.size,
    height: 1 + Math.max(left.height, right.height),
    children: [left, right],
  };
  seen.set(shape, node);
  return node;
}

const paths = (root: Measured): Finite => ({
  size: root.size,
  width: 1,
  at(offset) {
    let path = '';
    for (let node = root; offset-- > 0;) {
      const [left, right] = node.children;
      node = offset < left.size ? left : right;
      path += offset < left.size ? 'L' : 'R';
      if (offset >= left.size) offset -= left.size;
    }
    return path;
  },
  offsetOf(path) {
    if (typeof path !== 'string' || /[^LR]/.test(path)) {
      throw notAPosition(path, "write a path such as '' or 'LR'");
    }
    let [node, offset] = [root, 0];
    for (let step = 0; step < path.length && node.size > 0; step++) {
      const [left, right] = node.children;
      node = path[step] === 'L' ? left : right;
      offset += path[step] === 'L' ? 1 : 1 + left.size;
    }
    if (node.size === 0) throw notAPosition(path, `it leads to no node of ${show(root.shape)}`);
    return offset;
  },
});
