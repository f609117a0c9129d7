// Small tuple operations. A shape has at most 64 extents, so counting with tuples is enough.

export type SplitAt<List, Count, Done extends unknown[] = []> = Done['length'] extends Count
  ? [Done, List]
  : List extends [infer Head, ...infer Rest]
    ? SplitAt<Rest, Count, [...Done, Head]>
    : [Done, []];

/** Consecutive groups of `Count` items, where `Count` is not zero. */
export type Chunk<List, Count, Done extends unknown[] = []> = List extends []
  ? Done
  : SplitAt<List, Count> extends [infer Group, infer Rest]
    ? Chunk<Rest, Count, [...Done, Group]>
    : never;

export type Concat<A, B> = A extends unknown[]
  ? B extends unknown[]
    ? [...A, ...B]
    : never
  : never;

export type Append<List extends unknown[], Last> = [...List, Last];

export type Reversed<List, Done extends unknown[] = []> = List extends [infer Head, ...infer Rest]
  ? Reversed<Rest, [Head, ...Done]>
  : Done;

/** The item at a position, given as a number or as a key. */
export type Item<List, Position> = List[Position & keyof List];

/** A position, or a union of them, as the key that a mapped tuple type sees. */
export type Key<Position> = `${Position & number}`;

export type Replace<List, Position, Value> = {
  [K in keyof List]: K extends Key<Position> ? Value : List[K];
};

/** The list without the items at a union of positions. */
export type Without<
  List,
  Positions,
  Seen extends unknown[] = [],
  Done extends unknown[] = [],
> = List extends [infer Head, ...infer Rest]
  ? Without<
      Rest,
      Positions,
      [...Seen, 0],
      Seen['length'] extends Positions ? Done : [...Done, Head]
    >
  : Done;

export type Length<List> = List extends readonly unknown[] ? List['length'] : number;

/** Whether the length of the list is unknown. */
export type IsOpen<List> = number extends Length<List> ? true : false;

/** The naturals below `Count`, as a union. */
export type NaturalsBelow<
  Count,
  Seen extends unknown[] = [],
  Done = never,
> = Seen['length'] extends Count ? Done : NaturalsBelow<Count, [...Seen, 0], Done | Seen['length']>;
