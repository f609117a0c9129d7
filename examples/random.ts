/** Repeatable numbers between -scale and scale, from the Park–Miller generator. */
export function uniform(seed: number, scale: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return scale * (2 * (state / 2147483647) - 1);
  };
}
