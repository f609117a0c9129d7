// A program with which to measure what the types cost an editor.

export const OPERATIONS = 200;

const IMPORTS = `import { imap, map, nest, reshape, sel, sum } from 'leveled-arrays';\n`;

/** Forty rounds of five operations. Every extent is different, and none is above 4,000. */
export function typicalProgram(rounds = OPERATIONS / 5) {
  const round = (_, k) => {
    const [m, n] = [1999 - 23 * k, 1051 - 19 * k];
    return `
      const a${k} = imap([${2 * m}, ${2 * n}], ([i, j]) => i + j);
      const x${k} = sel(a${k}, [${2 * m - 1}, ${n}]);
      const b${k} = reshape(a${k}, [[${m}, 2], [${n}, 2]]);
      const c${k} = nest(b${k}, [1, 1]);
      const d${k} = map(c${k}, (cell) => sum(cell) / 4);`;
  };
  return IMPORTS + Array.from({ length: rounds }, round).join('\n');
}

/** Pairs of four-digit numbers, all different. */
export const FACTORS = Array.from({ length: 50 }, (_, k) => [3989 - 37 * k, 1013 + 53 * k]);

/** A program that has the checker work out each product with the type `name` from `module`. */
export const productProgram = (module, name) =>
  `import type { ${name} } from '${module}';\n` +
  FACTORS.map(([a, b], k) => `const p${k}: ${name}<${a}, ${b}> = ${a * b};`).join('\n');

/** A program that defines `linear` and calls it a number of times, never with the same sizes. */
export function linearProgram(calls) {
  const sizes = Array.from({ length: calls }, (_, k) => [
    2 + k,
    1024 - 7 * k,
    768 + 13 * k,
    3072 - 17 * k,
  ]);
  return `
    import { add, type Ar, broadcastTo, forall, matmul } from 'leveled-arrays';
    const linear = forall([['...b', 'd'], { w: ['d', 'e'], bias: ['e'] }], ['...b', 'e'],
      ({ b, e }, x, { w, bias }) => add(matmul(x, w), broadcastTo(bias, [b, e])));
    ${sizes
      .map(
        ([b, t, d, e], k) => `
          declare const x${k}: Ar<2, number, [${b}, ${t}, ${d}]>;
          declare const weights${k}: { w: Ar<2, number, [${d}, ${e}]>; bias: Ar<2, number, [${e}]> };
          const y${k}: Ar<2, number, [${b}, ${t}, ${e}]> = linear(x${k}, weights${k});`,
      )
      .join('')}`;
}

/** A program that cuts images of different sizes into patches. */
export function patchProgram(calls) {
  const call = (_, k) => `
    declare const images${k}: Ar<2, number, [${k + 1}, 3, ${16 * (14 + k)}, ${16 * (60 + k)}]>;
    const patches${k} = rearrange(images${k}, 'b c (h p) (w q) -> b (h w) (p q c)', { p: 16, q: 16 });`;
  return `
    import type { Ar } from 'leveled-arrays';
    import { rearrange } from 'leveled-arrays/einops';
    ${Array.from({ length: calls }, call).join('')}`;
}
