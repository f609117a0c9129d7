// Programs written against a release keep working, so a name may be added here but never removed.
// The type tests pin the signatures.

import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { readApi } from '../scripts/api.js';

const SURFACE = {
  'leveled-arrays': {
    values: `
      IndexError ShapeError add allClose along argmax argmin array astype at avgp blocks
      broadcastTo concat cons correlate cuts dim dimAdd dimDiv dimMul dimSub div dot drop embed
      equals erase expectShape eye fill fin fromFlat fromOffset fromStrided hasShape imap
      imapLike indices iota isFin map matmul max mean min mul nest ones pad pick plus pool prod
      product range ranked rankedCut reduce reshape reverse scalar sel shaped slice stack sub
      sum take toFlat toNested toOffset toStrided transpose unblocks unnest update vector
      windows zeros zipWith
    `,
    types: `
      AnyAr Ar Cut DType Dim DimAdd DimDiv DimMul DimSub Fin Ix LevelOf Prod Shape Shaped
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
};

const api = readApi();
const names = (text) => text.trim().split(/\s+/).sort();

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
