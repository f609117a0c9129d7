// Contenders that need no other package, and so run in a browser too.

/** A function that returns its elements, or anything that `read` turns into them. */
export const plain = (name, run, read = (result) => result) => ({
  name,
  run,
  values: () => read(run()),
});

export const loop = (run) => plain('loop', run);
