// Programs written against a release keep working, so a name may be added here but never removed.
// The type tests pin the signatures.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { readApi } from '../scripts/api.js';

const SURFACE = {
  'leveled-arrays': {
    values: `
      IndexError ShapeError abs add all allClose along any arange argmax argmin argsort array
      astype at avgp blocks broadcast broadcastTo clip concat cons conv correlate cos count cumsum
      cuts dim dimAdd dimDiv dimMul dimSub div dot drop embed eq equals erase exp expectShape eye
      fill filter fin finAdd finClamp finMod finMul flatten floor forall fromFlat fromOffset
      fromStrided gather ge gt hasShape imap imapLike indices iota isFin le linspace log lt map
      matmul max maximum mean min minimum mul ne neg nest nonzero ones pad param paste pick plus
      pool pow prod product quantile range ranked rankedCut reduce reshape reverse roll round
      scalar scan scatterAdd sel shaped sign sin slice sort split sqrt squeeze stack std sub sum
      take tanh toFlat toNested toOffset toStrided transpose unblocks unique unnest unsqueeze
      update variance vector where windows zeros zipWith
    `,
    types: `
      AnyAr Ar ArLike Below Cut DType Described Description Dim DimAdd DimDiv DimMul DimSub Fin
      Forall Ix LevelOf Param Prod Shape Shaped StridedSize Value
    `,
  },
  'leveled-arrays/containers': {
    values: `
      A compose container coproduct diamond fromAr list lookup positions tabulate tabulateLike
      tensor toAr tree unit
    `,
    types: `
      Ar Compose Con Coproduct DType Diamond DimAdd DimMul Ext Fin List Po Positions Sh Shape
      Shaped TC Tensor Tree TreeShape Unit
    `,
  },
  'leveled-arrays/einops': {
    values: 'einsum pack rearrange reduce repeat unpack',
    types: 'Ar Below Dim DimAdd DimDiv DimMul DimSub Fin',
  },
};

const api = readApi();
const names = (text) => text.trim().split(/\s+/).sort();

test('no public type is declared under another name, which a hover would show', () => {
  const declarations = readFileSync('dist/types.d.ts', 'utf8');
  expect(declarations.match(/^export type {.*/m)[0]).not.toContain(' as ');
});

describe.each(Object.entries(SURFACE))('%s', (entry, { values, types }) => {
  test('exports these values, in both builds', async () => {
    expect(Object.keys(await import(entry)).sort()).toEqual(names(values));
    expect(Object.keys(createRequire(import.meta.url)(entry)).sort()).toEqual(names(values));
  });

  test('exports these types', () => {
    const found = api.filter((item) => item.entry === entry && !item.isValue);
    expect(found.map(({ name }) => name).sort()).toEqual(names(types));
  });
});
