// Goes through a value beside its description.

import { indexAt } from '../../core/index/ix';
import { show } from '../../core/messages/show';
import { openNumbers } from '../../core/storage/numeric';
import { standIn } from '../../core/storage/stand-in';
import {
  contiguous,
  isArray,
  LAYOUT,
  open,
  reader,
  type Stored,
  towerOf,
} from '../../core/storage/stored';
import { holdsNumbers } from '../../kernels/dtype';
import type { ArrayNode, Node, SizeNode } from './description';

/** Whether the first element speaks for all: they are cells of numbers, and only their shape counts. */
function areAlike(a: Stored, element: Node): boolean {
  const { cell } = a[LAYOUT];
  if (!cell || element.kind !== 'array' || element.spread >= 0) return false;
  return !element.element && holdsNumbers(cell.dtype);
}

/** One pass over the arguments or the result. It copies just the parts in which an array changes. */
export abstract class Walk {
  /** What the walk began with, and the keys, positions and indices that lead from it. */
  private readonly path: (string | number | (() => string))[] = [];

  /** Gives the array to go on with. */
  protected abstract array(node: ArrayNode, a: Stored): Stored;
  protected abstract number(node: SizeNode, value: number): void;
  /** Whether the pass has any use for the elements of an array. */
  protected abstract enters(element: Node): boolean;
  /** Told how many items or elements come next. */
  protected count?(length: number): void;

  /** Such as `argument 2, layers[3].w`. */
  protected get where(): string {
    const [start, ...steps] = this.path;
    const path = steps.map((step) =>
      typeof step === 'function' ? step() : typeof step === 'number' ? `[${step}]` : `.${step}`,
    );
    return steps.length > 0 ? `${start}, ${path.join('').replace(/^\./, '')}` : `${start}`;
  }

  into(step: string | number | (() => string), node: Node, value: unknown): unknown {
    this.path.push(step);
    const result = this.visit(node, value);
    this.path.pop();
    return result;
  }

  private visit(node: Node, value: unknown): unknown {
    switch (node.kind) {
      case 'array':
        return this.visitArray(node, isArray(value) ? value : open(this.where, value));
      case 'record':
        if (typeof value !== 'object' || value === null) throw this.needs('a record', value);
        return this.visitRecord(node.keys, node.parts, value as Record<string, unknown>);
      case 'list':
        if (!Array.isArray(value)) throw this.needs('a list', value);
        return this.visitList(node.item, value);
      case 'value':
        return value;
      default:
        if (typeof value !== 'number') throw this.needs('a number', value);
        this.number(node, value);
        return value;
    }
  }

  private needs(kind: string, value: unknown): TypeError {
    return new TypeError(`${this.where} needs ${kind}, not ${show(value)}`);
  }

  private visitRecord(
    keys: readonly string[],
    parts: readonly Node[],
    record: Record<string, unknown>,
  ): unknown {
    let result = record;
    for (let k = 0; k < keys.length; k++) {
      const part = record[keys[k]];
      const changed = this.into(keys[k], parts[k], part);
      if (Object.is(changed, part)) continue;
      // A described key may be a getter, which a spread would leave behind.
      if (result === record)
        result = { ...record, ...Object.fromEntries(keys.map((key) => [key, record[key]])) };
      result[keys[k]] = changed;
    }
    return result;
  }

  private visitList(item: Node, list: unknown[]): unknown {
    this.count?.(list.length);
    let result = list;
    for (let k = 0; k < list.length; k++) {
      const changed = this.into(k, item, list[k]);
      if (Object.is(changed, list[k])) continue;
      if (result === list) result = list.slice();
      result[k] = changed;
    }
    return result;
  }

  private visitArray(node: ArrayNode, a: Stored): Stored {
    const { element } = node;
    const result = this.array(node, a);
    if (!element) return result;
    return this.enters(element) ? this.visitElements(element, result, a) : result;
  }

  /** Refuses an array that should hold numbers and does not. */
  protected checkNumbers(node: ArrayNode, a: Stored): void {
    if (!node.element && (a[LAYOUT].cell || !holdsNumbers(a[LAYOUT].dtype)))
      openNumbers(this.where, a);
  }

  /** Paths give the index into `original`, which has the same elements as `a`. */
  private visitElements(element: Node, a: Stored, original: Stored): Stored {
    // An empty array of arrays may still know the shape of its cells.
    const sample = a.size === 0 && element.kind === 'array' ? standIn(original) : undefined;
    const count = a.size > 0 && areAlike(a, element) ? 1 : a.size;
    this.count?.(isArray(sample) ? 1 : count);
    if (isArray(sample)) this.into(() => '[]', element, sample);
    const next = reader(a);
    let offset = 0;
    const index = (): string => show([indexAt(towerOf(original), offset)].flat(Infinity));
    let changes: unknown[] | undefined;
    for (; offset < count; offset++) {
      const x = next();
      const changed = this.into(index, element, x);
      if (!Object.is(changed, x)) (changes ??= [...a])[offset] = changed;
    }
    return changes ? contiguous(towerOf(a), changes, 'generic') : a;
  }
}
