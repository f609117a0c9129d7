// Shapes as values. A tower is the paper's representation: flat extents, above the shape that
// arranges them, above its shape, and so on down to level 0.

import { ShapeError } from '../messages/errors';
import { show } from '../messages/show';
import { MAX_EXTENTS, MAX_LEVEL, tooManyExtents, tooManyLevels } from './limits';
import type { Shape } from './shape';

export interface Tower {
  readonly level: number;
  /** The shape of this shape. Only level 0 has none. */
  readonly below: Tower | null;
  readonly extents: readonly number[];
  readonly size: number;
  /** The one spelling of the shape, frozen throughout. */
  readonly spelling: Shape;
  /** The spelling as messages write it. */
  readonly text: string;
}

const MAX_ELEMENTS = 2 ** 31 - 1;
/** Engines give up on a list soon after. */
const MAX_ITEMS = 1e8;

export const UNIT: Tower = {
  level: 0,
  below: null,
  extents: [],
  size: 1,
  spelling: null,
  text: 'null',
};

export function sizeOf(extents: readonly number[]): number {
  let size = 1;
  for (const extent of extents) {
    // Huge extents may overflow to Infinity, which times zero is NaN.
    if (extent === 0) return 0;
    size *= extent;
  }
  return size;
}

/** Towers made lately, by a hash. To spell a shape takes far longer than to find it again. */
const recent: Tower[] = [];

/** The shape whose own shape is `below`, which must have one position for each extent. */
export function raise(below: Tower, extents: readonly number[]): Tower {
  const hash = extents.reduce((h, n) => Math.imul(h + n + 1, 0x9e3779b1) >>> 24, below.level);
  const known = recent[hash];
  return known?.below === below && extents.every((n, k) => n === known.extents[k])
    ? known
    : (recent[hash] = build(below, extents.map(asInteger)));
}

/** One list that the engine holds as floats would slow down every place that reads extents. */
const asInteger = (n: number): number => (n === (n | 0) ? n | 0 : n);

function build(below: Tower, extents: readonly number[]): Tower {
  if (below.level >= MAX_LEVEL) throw tooManyLevels();
  if (extents.length > MAX_EXTENTS) throw tooManyExtents();
  const tower = {
    level: below.level + 1,
    below,
    extents,
    size: sizeOf(extents),
    spelling: null as Shape,
    text: '',
  };
  const spelt = spellLike(tower, extents, Object.freeze);
  const general = tower.level > 2 && !isNested(tower);
  tower.spelling = (
    general ? Object.freeze({ shape: below.spelling, extents: spelt }) : spelt
  ) as Shape;
  tower.text = tower.level === 2 ? `[${extents.join(', ')}]` : show(tower.spelling);
  return tower;
}

export const level1 = (length: number): Tower => raise(UNIT, [length]);

export const level2 = (extents: readonly number[]): Tower => raise(level1(extents.length), extents);

/** The shape laid out like `tower`, with other extents. */
export const respell = (tower: Tower, extents: readonly number[]): Tower =>
  tower.below ? raise(tower.below, extents) : tower;

/** Refuses a shape that no array may have. */
export function withinLimit(tower: Tower): Tower {
  if (tower.size > MAX_ELEMENTS) {
    throw new ShapeError(
      `shape ${showShape(tower)} exceeds the limit of 2^31 - 1 (${MAX_ELEMENTS}) elements`,
    );
  }
  return tower;
}

/** Refuses a shape whose elements no plain list can hold. */
export function withinListLimit(tower: Tower): Tower {
  if (withinLimit(tower).size > MAX_ITEMS) {
    throw new ShapeError(
      `shape ${showShape(tower)} exceeds the limit of 10^8 elements in a plain list or of dtype generic: use numbers`,
    );
  }
  return tower;
}

/** Whether the shape is spelled as nested lists. */
export const isNested = (tower: Tower): boolean =>
  tower.level === 3 && tower.below!.extents.length > 1 && tower.extents.length > 0;

/** One fresh value for each extent, spelled like an index. `finish` is applied to every list. */
export function spellLike<T>(
  tower: Tower,
  flat: readonly T[],
  finish: (list: unknown[]) => unknown = (list) => list,
): unknown {
  if (tower.level < 2) return tower.level === 0 ? null : flat[0];
  if (!isNested(tower)) return finish(flat.slice());
  const axes = tower.below!.extents;
  let next = 0;
  const fold = (axis: number): unknown => {
    const list: unknown[] = [];
    while (list.length < axes[axis])
      list.push(axis + 1 < axes.length ? fold(axis + 1) : flat[next++]);
    return finish(list);
  };
  return fold(0);
}

export const spell = (tower: Tower): Shape => tower.spelling;

export const showShape = (tower: Tower): string => tower.text;
