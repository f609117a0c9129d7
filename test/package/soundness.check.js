// Generated uses of `forall` and of index arithmetic, on every supported compiler.

import '../support/seed.js';
import { test } from 'vitest';
import { generate, judge } from '../soundness/forall/judge.js';

test('the compilers agree with the model, with the running code and with each other', () =>
  judge(generate(200), ['5.4', '5.9', '6', '7']));
