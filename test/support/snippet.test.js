import { expect, test } from 'vitest';
import { checkSnippet } from './snippet.js';

test.each([
  ['a wrong value', '1 + 1; // => 3'],
  ['a wrong type', 'const x = 1; // type: string'],
  ['an error that does not happen', 'Math.abs(1); // error: not assignable'],
  ['an error for another reason', 'Math.abz(1); // error: not assignable'],
  ['an error that is not claimed', 'Math.abs("1");'],
  ['a throw that does not happen', 'Math.abs(1); // throws: anything'],
  ['a claim that is never reached', 'if (Math.abs(0)) {\n  1; // => 1\n}'],
])('a code block fails for %s', (_, code) => expect(checkSnippet(code)).rejects.toThrow());
