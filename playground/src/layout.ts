// How an array of any rank lies on a flat page: its last two axes make a grid, and the axes before
// them make grids of those grids.

export type Layout<Leaf> = { leaf: Leaf } | { columns: number; items: Layout<Leaf>[] };

/** `next` gives the leaves in row-major order. */
export function layOut<Leaf>(extents: readonly number[], next: () => Leaf): Layout<Leaf> {
  const from = (axis: number): Layout<Leaf> => {
    if (axis === extents.length) return { leaf: next() };
    const paired = (extents.length - axis) % 2 === 0;
    const [rows, columns] = paired ? extents.slice(axis) : [1, extents[axis]];
    const items = Array.from({ length: rows * columns }, () => from(axis + (paired ? 2 : 1)));
    return { columns, items };
  };
  return extents.length === 0 ? { columns: 1, items: [from(0)] } : from(0);
}
