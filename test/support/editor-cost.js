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
