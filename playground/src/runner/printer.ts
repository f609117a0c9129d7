// Rations a program's output, so that no program can send the page more than it can draw.

import { describe } from './describe';
import type { Entry } from './protocol';

const MOST_ENTRIES = 500;
const MOST_VALUES = 50;
/** Counted as JSON, in which an element of a grid takes about 15 characters. */
const MOST_CHARACTERS = 300_000;

const BYTES_TO_A_CHARACTER = 128;

const pixelsAsText = (_: string, value: unknown): unknown =>
  value instanceof Uint8ClampedArray ? ' '.repeat(value.length / BYTES_TO_A_CHARACTER) : value;

type Print = (kind: Entry['kind'], values: unknown[], source?: string) => void;

export function printer(send: (entry: Entry) => void): Print {
  let entries = 0;
  let characters = 0;
  let full = false;
  return (kind, values, source) => {
    if (full) return;
    const entry = { kind, source, values: values.slice(0, MOST_VALUES).map((v) => describe(v)) };
    if (values.length > MOST_VALUES) entry.values.push('…');
    characters += JSON.stringify(entry, pixelsAsText).length;
    full = ++entries > MOST_ENTRIES || characters > MOST_CHARACTERS;
    send(full ? { kind: 'warn', values: ['Too much output: the rest is not shown.'] } : entry);
  };
}
