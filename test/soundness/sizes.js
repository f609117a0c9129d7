// A model of sizes that shares nothing with the types: a Map from monomial to BigInt coefficient.

export const VALUES = { a: 2, b: 3, n: 4, nn: 5 };

export const DECLARATIONS = Object.entries(VALUES)
  .map(([name, value]) => `const ${name} = dim('${name}', ${value});`)
  .join(' ');

const names = (monomial) => monomial.split('*').filter(Boolean);

function collect(terms) {
  const size = new Map();
  for (const [monomial, coefficient] of terms)
    size.set(monomial, (size.get(monomial) ?? 0n) + coefficient);
  // '~' sorts after every letter, so m*n comes before m, and the constant last.
  const key = ([monomial]) => [...names(monomial), '~'].join(' ');
  return new Map(
    [...size]
      .filter(([, coefficient]) => coefficient !== 0n)
      .sort((x, y) => (key(x) < key(y) ? -1 : 1)),
  );
}

export const literal = (n) => collect([['', BigInt(n)]]);
export const named = (name) => collect([[name, 1n]]);
export const plus = (x, y) => collect([...x, ...y]);
export const times = (x, y) =>
  collect(
    [...x].flatMap(([p, c]) =>
      [...y].map(([q, d]) => [[...names(p), ...names(q)].sort().join('*'), c * d]),
    ),
  );
export const minus = (x, y) => plus(x, times(y, literal(-1)));
export const same = (x, y) => minus(x, y).size === 0;
export const isLiteral = (x) => [...x.keys()].every((monomial) => monomial === '');

/** Whether x > y for all naturals, as far as the signs of the coefficients show. */
export function exceeds(x, y) {
  const difference = minus(x, y);
  return difference.has('') && [...difference.values()].every((coefficient) => coefficient > 0n);
}

/** x / k for a whole number k, or undefined if that is not exact. */
export const over = (x, k) =>
  k > 0 && [...x.values()].every((c) => c % BigInt(k) === 0n)
    ? collect([...x].map(([p, c]) => [p, c / BigInt(k)]))
    : undefined;

export const valueOf = (x) =>
  Number(
    [...x].reduce(
      (sum, [p, c]) => sum + names(p).reduce((term, name) => term * BigInt(VALUES[name]), c),
      0n,
    ),
  );

/** The type that a hover should show. */
export function typeOf(x) {
  if (isLiteral(x)) return `${valueOf(x)}`;
  const terms = [...x].map(([p, c]) => (p ? `${c}*${p}`.replace(/^(-?)1\*/, '$1') : `${c}`));
  return `Dim<'${terms.join('+').replaceAll('+-', '-')}'>`;
}

/** An expression for a size that is not negative, with its terms and factors in random order. */
export function codeOf(x, random) {
  const call = (f, parts) =>
    random.shuffle(parts).reduce((left, right) => `${f}(${left}, ${right})`);
  const side = (sign) =>
    [...x]
      .filter(([, c]) => c * sign > 0n)
      .map(([p, c]) => call('dimMul', [...names(p), ...(p && c === sign ? [] : [`${c * sign}`])]));
  const [added, taken] = [side(1n), side(-1n)];
  const sum = added.length > 0 ? call('dimAdd', added) : '0';
  return taken.length > 0 ? `dimSub(${sum}, ${call('dimAdd', taken)})` : sum;
}
