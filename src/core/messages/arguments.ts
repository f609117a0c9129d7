// Arguments that a function has no use for. Every public function starts with `checkArguments`, or
// with `readOptions` if it ends in options, so that nothing a caller wrote is silently dropped.
//
// JavaScript's iteration methods add arguments of their own, which are let through: a position and
// the collection, as in `list.map(sum)`, or a position alone, as in `Array.from(list, sum)`.

import { show } from './show';

const isPosition = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

/** Whether the arguments past `count` are those of `map`, `forEach`, `reduce` or their like. */
function isIteration(given: IArguments, count: number): boolean {
  const { length } = given;
  if (length < 3 || length > 4) return false;
  const [item, key, all] = [given[length - 3], given[length - 2], given[length - 1]];
  if (typeof all !== 'object' || all === null) return false;
  if (all instanceof Map || all instanceof Set) return all.has(key);
  // The list may have changed on the way, so a position that is itself surplus is trusted.
  if (isPosition(key) && length - 2 >= count && key < all.length) return true;
  return (isPosition(key) || typeof key === 'string') && key in all && Object.is(all[key], item);
}

function refuseSurplus(operation: string, given: IArguments, count: number, advice = ''): void {
  for (let k = count; k < given.length; k++) {
    if (given[k] === undefined) continue;
    throw new TypeError(
      `${operation} takes ${count} argument${count === 1 ? '' : 's'}, and has no use for ${show(given[k])}${advice && `: ${advice}`}`,
    );
  }
}

/** Refuses arguments past the first `count`. `advice` says what the caller may have meant. */
export function checkArguments(
  operation: string,
  given: IArguments,
  count: number,
  advice?: string,
): void {
  if (given.length <= count || isIteration(given, count)) return;
  // `Array.from` gives a position after one item, and an iterator's `reduce` after two.
  if (count <= 2 && given.length === count + 1 && isPosition(given[count])) return;
  refuseSurplus(operation, given, count, advice);
}

/** The options that follow the first `count` arguments. Their names are checked, not their values. */
export function readOptions<Name extends string>(
  operation: string,
  given: IArguments,
  count: number,
  names: readonly Name[],
  advice = '',
): { [K in Name]?: unknown } {
  if (given.length <= count || isIteration(given, count)) return {};
  const options: unknown = given[count] ?? {};
  if (count === 1 && given.length === 2 && isPosition(options)) return {};
  const form = `the options are written { ${names.join(', ')} }`;
  const remedy = advice && `: ${advice}`;
  if (typeof options !== 'object' || Symbol.iterator in options!)
    throw new TypeError(`in ${operation}, ${form}, not ${show(options)}${remedy}`);
  for (const [name, value] of Object.entries(options!)) {
    if (value !== undefined && !names.includes(name as Name))
      throw new TypeError(`${operation} has no option '${name}': ${form}${remedy}`);
  }
  refuseSurplus(operation, given, count + 1, advice);
  return options!;
}

export function readFlag(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`${name} is true or false, not ${show(value)}`);
}

/** Refuses a callback that is no function, even where an empty array would never call it. */
export function checkCallback(operation: string, f: unknown): void {
  if (typeof f !== 'function') {
    throw new TypeError(`${operation} needs a function, not ${f === null ? f : typeof f}`);
  }
}
