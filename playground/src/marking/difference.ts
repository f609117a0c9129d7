// How a value differs from the one expected, in words and side by side.

import { type AnyAr, array } from 'leveled-arrays';
import { elementAt, isArray } from '../runner/arrays';
import { describe } from '../runner/describe';
import { inspect, shorten } from '../runner/inspect';
import { paintDifferences } from '../runner/paint';
import type { Figure } from '../runner/protocol';
import { asValue, extentsOf } from '../spelling';

/** Two right answers may add in different orders. */
const TOLERANCE = 1e-9;

function alike(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'number') {
    return Number.isFinite(b) && Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(b));
  }
  if (isArray(a) || isArray(b)) {
    return isArray(a) && isArray(b) && alike(a.shape, b.shape) && alike([...a], [...b]);
  }
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(b);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys(a).length === keys.length &&
    keys.every((key) => key in a && alike(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** Two lists are drawn as arrays, if they are not ragged. */
function asArrays(values: unknown[]): AnyAr<unknown>[] | undefined {
  if (values.every(isArray)) return values;
  try {
    return values.every(Array.isArray) ? values.map((list) => array(list)) : undefined;
  } catch {
    return undefined;
  }
}

const brief = (value: unknown): string => shorten(inspect(value), 200);

function inWords(got: AnyAr<unknown>, wanted: AnyAr<unknown>): string {
  if (!alike(got.shape, wanted.shape)) {
    return `Expected shape ${asValue(wanted.shape)}, but got shape ${asValue(got.shape)}.`;
  }
  const [gotten, expected] = [[...got], [...wanted]];
  const misses = [...expected.keys()].filter((k) => !alike(gotten[k], expected[k]));
  const [k] = misses;
  const first = `expected ${brief(expected[k])}, but got ${brief(gotten[k])}`;
  const [verb, which] = misses.length === 1 ? ['differs', 'There'] : ['differ', 'At the first'];
  return `${misses.length} of ${wanted.size} elements ${verb}. ${which}, ${first}.`;
}

export function difference(
  actual: unknown,
  expected: unknown,
): { words: string; figures: Figure[] } | undefined {
  if (alike(actual, expected)) return undefined;
  const [got, wanted] = asArrays([actual, expected]) ?? [];
  if (!got) return { words: `Expected ${brief(expected)}\nbut got  ${brief(actual)}`, figures: [] };

  const [extents, others] = [extentsOf(wanted.shape), extentsOf(got.shape)];
  const isInBoth = (ix: number[]): boolean =>
    extents.length === others.length && ix.every((i, k) => i < Math.min(extents[k], others[k]));
  const differs = (ix: number[]): boolean =>
    !isInBoth(ix) || !alike(elementAt(got, ix), elementAt(wanted, ix));
  const figures = [
    { label: 'Expected', value: describe(wanted, differs) },
    { label: 'Got', value: describe(got, differs) },
  ];
  const { value } = figures[0];
  if (typeof value === 'object' && 'pixels' in value && alike(extents, others)) {
    figures.push({ label: 'Differences', value: paintDifferences(extents, differs) });
  }
  return { words: inWords(got, wanted), figures };
}
