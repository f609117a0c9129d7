// The loose `deepEqual` of node:assert neither iterates nor looks at symbols, so it would find all
// arrays of one shape equal. It does compare `Symbol.toStringTag`. So the tag of an array ends in a
// hash of its elements, which costs nothing until a tool asks for it.

/** Plain data is followed this deep, which also ends a cycle. */
const MAX_DEPTH = 4;
/** Shared by all calls, since the tag of an array among the elements starts another. */
let depth = 0;

const SHOWN = 24;

/** The first elements and a hash of all, the same wherever a deep comparison could find them equal. */
export function fingerprint(elements: Iterable<unknown>): string {
  const float = new Float64Array(1);
  const words = new Int32Array(float.buffer);
  let low = 1;
  let high = 2;
  const mix = (word: number): void => {
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + word, 0x85ebca6b) ^ (high >>> 13);
  };
  const visit = (x: unknown): void => {
    if (typeof x === 'number' && x === x) {
      float[0] = x + 0;
      mix(words[0]);
      mix(words[1]);
    } else if (Object(x) !== x) {
      for (const character of `${String(x)},`) mix(character.codePointAt(0)!);
    } else if (depth < MAX_DEPTH) {
      const record = x as Record<string | symbol, unknown>;
      depth++;
      try {
        visit(record[Symbol.toStringTag]);
        for (const key of Object.keys(record).sort()) [key, record[key]].forEach(visit);
      } finally {
        depth--;
      }
    }
  };
  const first: string[] = [];
  for (const x of elements) {
    visit(x);
    if (first.length <= SHOWN)
      first.push(first.length < SHOWN && Object(x) !== x ? String(x) : '...');
  }
  return `${first.join(', ')} #${(low >>> 0).toString(36)}${(high >>> 0).toString(36)}`;
}
