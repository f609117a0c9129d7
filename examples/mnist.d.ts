declare module 'mnist' {
  /** For each digit, its 28×28 images one after another, with ink from 0 to 1. */
  const digits: { raw: number[] }[];
  export default digits;
}
