// The passes that a call makes over its arguments, and then over its result.

import { notAComponent } from '../../core/index/fin';
import { IndexError, ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { isBelow } from '../../core/shape/natural';
import { sameExtents } from '../../core/shape/same-shape';
import { showShape, sizeOf, type Tower } from '../../core/shape/tower';

import { LAYOUT, type Stored, towerOf } from '../../core/storage/stored';

import { evaluate, type Polynomial } from '../polynomial';
import { layoutMisfit, Solver } from '../solver';
import { type ArrayNode, type Node, nodesIn, showPattern, type SizeNode } from './description';
import { fold, unfold, type Views } from './fold';
import { Walk } from './walk';

const hasShapes = (node: Node): boolean =>
  nodesIn(node).some(({ kind }) => kind === 'array' || kind === 'size');

/** Whether a value of this description needs the `Adapt` pass. */
export const needsAdapting = (node: Node): boolean =>
  nodesIn(node).some(
    (part) => part.kind === 'index' || (part.kind === 'array' && part.spread >= 0),
  );

/** Lists all the numbers that a solution depends on. It is the only pass that every call makes. */
export class Measure extends Walk {
  readonly numbers: number[] = [];

  protected array(node: ArrayNode, a: Stored): Stored {
    this.checkNumbers(node, a);
    const { numbers } = this;
    const { tower } = a[LAYOUT];
    numbers.push(tower.level);
    for (let t: Tower = tower; t.below !== null; t = t.below) {
      numbers.push(t.extents.length);
      for (const extent of t.extents) numbers.push(extent);
      // What lies below level 2 follows from the number of extents.
      if (t.level === 2) break;
    }
    return a;
  }

  protected number(node: SizeNode, value: number): void {
    if (node.kind === 'size') this.numbers.push(value);
  }

  protected enters(element: Node): boolean {
    return element.kind !== 'index' && element.kind !== 'value';
  }

  protected override count(length: number): void {
    this.numbers.push(length);
  }
}

/** Finds the values of the names, and the axes of each `'...b'`, or throws the first misfit. */
export class Fit extends Walk {
  constructor(
    readonly solver = new Solver(),
    readonly axes = new Map<string, readonly number[]>(),
  ) {
    super();
  }

  protected array(node: ArrayNode, a: Stored): Stored {
    const { outline, sizes, spread } = node;
    const tower = towerOf(a);
    const { extents } = tower;
    const more = spread < 0 ? 0 : extents.length - sizes.length;
    const reason =
      spread >= 0 && tower.level === 2 && more >= -1 ? undefined : layoutMisfit(tower, outline);
    if (reason) {
      throw new ShapeError(
        `${this.where}: shape ${showShape(tower)} does not fit ${showPattern(node)}: ${reason}`,
      );
    }
    sizes.forEach((size, k) => {
      const axis = k > spread ? k + more : k;
      if (k === spread) this.spread(size, extents.slice(k, k + more + 1));
      else this.equate(size, extents[axis], axis);
    });
    return a;
  }

  protected number(node: SizeNode, value: number): void {
    if (node.kind === 'index') return;
    if (!Number.isSafeInteger(value) || value < 0)
      throw new ShapeError(`${this.where}: size ${value} is not a natural number`);
    this.equate(node.size, value);
  }

  protected enters(element: Node): boolean {
    return hasShapes(element);
  }

  private spread(size: Polynomial, axes: readonly number[]): void {
    const known = this.axes.get(size.text) ?? axes;
    if (!sameExtents(known, axes)) {
      throw new ShapeError(
        `${this.where}: axes ...${size.text} cannot be both ${show(known)} and ${show(axes)}`,
      );
    }
    this.axes.set(size.text, axes);
    this.equate(size, sizeOf(axes));
  }

  private equate(size: Polynomial, value: number, axis?: number): void {
    const misfit = this.solver.add({ size, value, where: this.where, axis });
    if (misfit) throw new ShapeError(`${misfit.where}: ${misfit.reason}`);
  }
}

/** Checks indices, and makes one axis of each `'...b'` or, given their `axes`, several again. */
export class Adapt extends Walk {
  private size?: Polynomial;
  private bound = 0;

  constructor(
    private readonly values: ReadonlyMap<string, number>,
    private readonly views: Views,
    private readonly axes?: ReadonlyMap<string, readonly number[]>,
  ) {
    super();
  }

  protected array(node: ArrayNode, a: Stored): Stored {
    const { sizes, spread } = node;
    if (spread < 0) return a;
    const { views, axes } = this;
    return (
      views.of(node, a) ??
      views.keep(
        node,
        a,
        axes
          ? unfold(a, spread, axes.get(sizes[spread].text)!)
          : fold(a, spread, a[LAYOUT].extents.length - sizes.length + 1),
      )
    );
  }

  protected number({ kind, size }: SizeNode, i: number): void {
    if (kind === 'size') return;
    // An array of indices asks for the same bound many times.
    if (size !== this.size) this.bound = evaluate(size, (name) => this.values.get(name)!);
    this.size = size;
    if (isBelow(this.bound, i)) return;
    const axis = size.names.length > 0 ? size.text : 0;
    throw new IndexError(`${this.where}: ${notAComponent(i, this.bound, axis)}`);
  }

  protected enters(element: Node): boolean {
    return needsAdapting(element);
  }
}
