// The script of the page in csp.test.js, which serves it beside the library's build.

import { diamond, list, positions } from './containers.js';
import { array, avgp, equals, imap, matmul, sel, sum, toNested } from './index.js';

function works(attempt) {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

// Large enough for matmul to try its WebAssembly kernel.
const N = 80;
const a = imap([N, N], ([i, j]) => (3 * i + j) % 7);
const product = imap([N, N], ([i, j]) => sum(imap(N, (k) => sel(a, [i, k]) * sel(a, [k, j]))));

document.querySelector('output').textContent = JSON.stringify({
  pooled: toNested(
    avgp(
      array([
        [1, 2, 5, 6],
        [3, 4, 7, 8],
      ]),
    ),
  ),
  productIsRight: equals(matmul(a, a), product),
  positions: positions(diamond(list, list), { shape: 2, extents: [2, 3] }).size,
  canEval: works(() => new Function('')),
  canCompileWasm: works(() => new WebAssembly.Module(EMPTY_MODULE)),
});
