import fc from 'fast-check';

/** Choices drawn from fast-check's seeded generator. */
export function createRandom(draws) {
  const pool = fc.sample(fc.noBias(fc.nat()), draws);
  const below = (n) => {
    if (pool.length === 0) throw new Error('out of random numbers');
    return pool.pop() % n;
  };
  return {
    below,
    oneIn: (n) => below(n) === 0,
    pick: (list) => list[below(list.length)],
    shuffle: (list) =>
      list
        .map((item) => [below(1e6), item])
        .sort(([x], [y]) => x - y)
        .map(([, item]) => item),
  };
}
