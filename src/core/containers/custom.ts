import { checkArguments, checkCallback } from '../messages/arguments';
import { ShapeError } from '../messages/errors';
import { show } from '../messages/show';
import { type Con, define, notAShape, type Po, type Reading, type Sh } from './con';
import { type Finite, notAPosition } from './finite';
import { frozenFrom, PLAIN_DATA, textOf } from './plain';

const MAX_LISTED = 2 ** 20;
const MAX_LISTED_TEXT = 2 ** 26;

/**
 * The paper's `◃`: makes the value for a container type of your own. `isShape` tells its shapes from
 * other values, and `positions` lists each position of a shape once, always in the same order.
 * Shapes and positions are JSON data, and are compared by content.
 *
 * @example
 * ```ts
 * interface Maybe extends Con<boolean> {
 *   Po: this['s'] extends false ? never : 'just';
 * }
 * const maybe = container<Maybe>({
 *   name: 'maybe',
 *   isShape: (s) => typeof s === 'boolean',
 *   positions: (s) => (s ? ['just'] : []),
 * });
 * [...positions(diamond(maybe, list), { shape: true, extents: [2] })]; // => [[0], [1]]
 * ```
 */
export function container<C extends Con>(definition: {
  name: string;
  isShape: (value: unknown) => boolean;
  positions: (shape: Sh<C>) => Iterable<Po<C, Sh<C>>>;
}): C;
export function container(definition: unknown): unknown {
  checkArguments('container', arguments, 1);
  const { name, isShape, positions } = (definition ?? {}) as {
    name: unknown;
    isShape: (value: unknown) => boolean;
    positions: (shape: unknown) => Iterable<unknown>;
  };
  if (typeof name !== 'string') {
    throw new TypeError(`container needs { name, isShape, positions }, not ${show(definition)}`);
  }
  checkCallback(`isShape of ${name}`, isShape);
  checkCallback(`positions of ${name}`, positions);
  return define('container', [], (given, reading) => {
    const text = textOf(given);
    if (text === undefined) throw notAShape(given, name, `write ${PLAIN_DATA}`);
    const shape = frozenFrom(text);
    if (!isShape(shape)) throw notAShape(given, name, 'its isShape refuses it');
    return {
      shape,
      positions: listed(positions(shape), `shape ${show(shape)} of ${name}`, reading),
    };
  });
}

function listed(members: Iterable<unknown>, owner: string, reading: Reading): Finite {
  if (typeof members?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`the positions in ${owner} must be iterable, not ${show(members)}`);
  }
  const offsets = new Map<string | undefined, number>();
  const texts: string[] = [];
  for (const position of members) {
    const text = textOf(position);
    if (text === undefined) {
      throw new TypeError(`position ${show(position)} in ${owner} is not ${PLAIN_DATA}`);
    }
    if (offsets.has(text)) throw new TypeError(`${owner} lists position ${show(position)} twice`);
    if (++reading.listed > MAX_LISTED || (reading.listedText += text.length) > MAX_LISTED_TEXT) {
      throw new ShapeError(
        `${owner} exceeds the limit of 2^20 listed positions, in 2^26 characters of JSON`,
      );
    }
    offsets.set(text, texts.push(text) - 1);
  }
  return {
    size: texts.length,
    width: 1,
    at: (offset) => JSON.parse(texts[offset]),
    offsetOf(position) {
      const offset = offsets.get(textOf(position));
      if (offset === undefined) throw notAPosition(position, `${owner} does not list it`);
      return offset;
    },
  };
}
