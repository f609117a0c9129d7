// Checks the built package against answers recorded from einops: the values, and then the types.
//
//   node .ci/einops.js <answers.json>
//
// A case has an `op`, a `pattern`, the operands' `shapes`, `sizes` and perhaps a `reduction`, and
// then the result's `shape` and `data`, or `error` where einops refuses.

import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { fromFlat, prod, ShapeError } from 'leveled-arrays';
import * as einops from 'leveled-arrays/einops';
import { compile } from '../test/support/compiler.js';

const cases = JSON.parse(readFileSync(process.argv[2], 'utf8'));

const operand = (shape, k) =>
  fromFlat(
    shape,
    Array.from({ length: prod(shape) }, (_, i) => ((7 * i + 3 * k) % 11) - 4),
  );

/** The arguments of a case, with `array` making each operand and `plain` each other one. */
function argumentsOf({ op, pattern, shapes, sizes, reduction }, array, plain) {
  const arrays = shapes.map(array);
  if (op === 'einsum') return [plain(pattern), ...arrays];
  return [arrays[0], ...[pattern, reduction, sizes].filter((x) => x !== undefined).map(plain)];
}

function run(item) {
  try {
    return { result: einops[item.op](...argumentsOf(item, operand, (x) => x)) };
  } catch (error) {
    if (error instanceof ShapeError) return { refusal: error.message };
    throw error;
  }
}

function line(item, k) {
  const list = argumentsOf(
    item,
    (shape) => `zeros([${shape}])`,
    (x) => JSON.stringify(x),
  );
  return `const result${k} = einops.${item.op}(${list.join(', ')});`;
}

const { diagnostics, hover } = compile(
  `import { zeros } from 'leveled-arrays'; import * as einops from 'leveled-arrays/einops';` +
    cases.map(line).join('\n'),
);

function fault(item, k) {
  const { result, refusal } = run(item);
  const said = diagnostics.find(({ line }) => line === k)?.message;
  if (item.error) {
    if (!refusal) return 'runs';
    if (!said) return 'compiles';
    return said.includes(refusal) ? undefined : `throws "${refusal}", but compiles with: ${said}`;
  }
  if (refusal ?? said) return `is refused: ${refusal ?? said}`;
  if (!isDeepStrictEqual(result.shape, item.shape)) return `has shape [${result.shape}]`;
  const tolerance = item.reduction === 'mean' ? 1e-12 : 0;
  if (![...result].every((x, i) => Math.abs(x - item.data[i]) <= tolerance))
    return `has elements ${[...result]}`;
  const type = hover(`result${k}`);
  return type === `Ar<2, number, [${item.shape.join(', ')}]>` ? undefined : `has type ${type}`;
}

const faults = cases.flatMap((item, k) => {
  const found = fault(item, k);
  return found ? [`${item.op} '${item.pattern}' ${found}`] : [];
});
for (const text of faults) console.error(text);
console.log(`einops: ${cases.length - faults.length} of ${cases.length} agree in value and type`);
process.exitCode = faults.length === 0 && cases.length > 0 ? 0 : 1;
