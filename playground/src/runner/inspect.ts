// One line of text for any value, however large or cyclic.

import { isArray } from './arrays';

const MOST_ITEMS = 300;
const DEEPEST = 8;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export function inspect(whole: unknown): string {
  let room = MOST_ITEMS;

  function list<Item>(items: Iterable<Item>, write: (item: Item) => string): string {
    const parts: string[] = [];
    for (const item of items) {
      parts.push(room-- > 0 ? write(item) : '…');
      if (room < 0) break;
    }
    return parts.join(', ');
  }

  function write(value: unknown, above: unknown[]): string {
    if (typeof value === 'string') return `'${shorten(value, 200)}'`;
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[function ${value.name}]`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (above.includes(value)) return '[circular]';
    if (above.length > DEEPEST) return '…';
    if (isArray(value)) return String(value).replace(/\s+/g, ' ');
    if (value instanceof Error || value instanceof Date || value instanceof RegExp) {
      return String(value);
    }
    const inner = (item: unknown): string => write(item, [...above, value]);
    const name: string = value.constructor?.name ?? 'Object';
    const prefix = name === 'Array' || name === 'Object' ? '' : `${name} `;
    // An iterator is not listed, since that would use it up.
    if (Symbol.iterator in value && !('next' in value)) {
      return `${prefix}[${list(value as Iterable<unknown>, inner)}]`;
    }
    const fields = list(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
    return prefix + (fields ? `{ ${fields} }` : '{}');
  }

  return write(whole, []);
}
