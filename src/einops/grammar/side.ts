// One side of a pattern, such as `b (h p) ...`, read as a type and as a value. A side has an item
// for each axis. An item is a word or a group of words, and a word is a name, a size or `...`.

import { ShapeError } from '../../core/messages/errors';
import type { Digit } from '../../nat/digits';
import type { Numeral } from '../../nat/size';

export type Item = string | readonly string[];
export type Side = readonly Item[];

export const wordsOf = (item: Item): readonly string[] =>
  typeof item === 'string' ? [item] : item;

export type Words<Text, Done extends unknown[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Word extends '' ? Done : [...Done, Word]>
  : Text extends ''
    ? Done
    : [...Done, Text];

export const words = (text: string): string[] => text.split(' ').filter(Boolean);

/** A parenthesis with no partner stays in a word, where `SideProblem` finds it. */
export type ReadSide<
  Text,
  Done extends unknown[] = [],
> = Text extends `${infer Before}(${infer Group})${infer After}`
  ? ReadSide<After, [...Words<Before, Done>, Words<Group>]>
  : Words<Text, Done>;

export const readSide = (text: string): Side =>
  text.split(/\(([^)]*)\)/).flatMap((part, k): Side => (k % 2 ? [words(part)] : words(part)));

/** The words of a side, in order. */
export type Flat<Items, Done extends unknown[] = []> = Items extends [infer Head, ...infer Rest]
  ? Flat<Rest, Head extends unknown[] ? [...Done, ...Head] : [...Done, Head]>
  : Done;

export type Except<List, Skipped, Done extends unknown[] = []> = List extends [
  infer Word,
  ...infer Rest,
]
  ? Except<Rest, Skipped, Word extends Skipped ? Done : [...Done, Word]>
  : Done;

export type ShowItem<T> = T extends string ? T : `(${ShowSide<T>})`;

export type ShowSide<Items, Done extends string = ''> = Items extends [infer Head, ...infer Rest]
  ? ShowSide<Rest, `${Done}${Done extends '' ? '' : ' '}${ShowItem<Head>}`>
  : Done;

export const showItem = (item: Item): string =>
  typeof item === 'string' ? item : `(${showSide(item)})`;

export const showSide = (side: Side): string => side.map(showItem).join(' ');

/** The compiler knows no classes of characters, so rarer signs are left to run time. */
// prettier-ignore
type Sign =
  | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '-' | '.' | '/' | ':'
  | ';' | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~'
  | '\t' | '\n' | '\r' | '\u00a0' | '…' | '→' | '×' | '–' | '—' | '−';

export type NoName = `${string}${Sign}${string}` | `${Digit | '_'}${string}` | `${string}_`;

export const isName = (word: string): boolean =>
  /^\p{L}[\p{L}\p{N}_]*$/u.test(word) && !word.endsWith('_');

export const isSize = (word: string): boolean => /^[1-9]\d*$/.test(word);

type WordProblem<Word extends string> = Word extends `${string}${'(' | ')'}${string}`
  ? 'parentheses must come in pairs, and do not nest'
  : Word extends Numeral
    ? `the size ${Word} cannot be written in this pattern: give the axis a name`
    : `'${Word}' is not a name: use letters, digits and _, with a letter first and no _ last`;

const wordProblem = (word: string): string =>
  /[()]/.test(word)
    ? 'parentheses must come in pairs, and do not nest'
    : /^(0|-?[1-9]\d*)$/.test(word)
      ? `the size ${word} cannot be written in this pattern: give the axis a name`
      : `'${word}' is not a name: use letters, digits and _, with a letter first and no _ last`;

/**
 * The first word that is malformed or repeated. `Also` has the words that are allowed besides
 * names, and `Once` has those that may not be repeated.
 */
export type SideProblem<
  Items,
  Also,
  Once = string,
  List = Flat<Items>,
  Seen = never,
> = List extends [infer Word extends string, ...infer Rest]
  ? Word extends Seen & Once
    ? `'${Word}' appears twice in '${ShowSide<Items>}'`
    : Word extends NoName
      ? Word extends `${'0' | '-'}${string}`
        ? WordProblem<Word>
        : Word extends Also
          ? // Each size is an axis of its own, however often it is written.
            SideProblem<Items, Also, Once, Rest, Word extends Numeral ? Seen : Seen | Word>
          : WordProblem<Word>
      : SideProblem<Items, Also, Once, Rest, Seen | Word>
  : never;

export function checkSide(
  side: Side,
  also: (word: string) => boolean,
  once: (word: string) => boolean = (word) => !isSize(word),
): Side {
  const seen = new Set<string>();
  for (const word of side.flat()) {
    if (seen.has(word) && once(word))
      throw new ShapeError(`'${word}' appears twice in '${showSide(side)}'`);
    if (!isName(word) && !also(word)) throw new ShapeError(wordProblem(word));
    seen.add(word);
  }
  return side;
}
