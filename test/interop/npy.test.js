import { fromStrided, toFlat, toNested, toStrided, transpose } from 'leveled-arrays';
import { dump, load, parse } from 'npyjs';
import { describe, expect, test } from 'vitest';
import { contents, KINDS, views } from './views.js';

/** npyjs writes C order only, so this writes the columns and then turns the header's flag. */
function dumpFortran(a) {
  const bytes = dump(toFlat(transpose(a)), a.shape);
  const file = Buffer.from(bytes);
  file.write('True ', file.indexOf('False'));
  return bytes;
}

describe.each(KINDS)('$name', (Kind) => {
  test.each(views(Kind))('a %s array survives C order and Fortran order', (_, a) => {
    const files = [dump(toFlat(a), a.shape), dumpFortran(a)].map((bytes) => parse(bytes));
    expect(files.map((file) => file.fortranOrder)).toEqual([false, true]);
    for (const file of files) {
      expect(contents(fromStrided(file))).toEqual(contents(a));
      expect(toStrided(fromStrided(file)).data).toBe(file.data);
    }
  });
});

// What np.save writes, under NumPy 2.4, for np.array([[1, 2, 3], [4, 5, 6]], '<i2', order=…).
test.each([
  ['False', '010002000300040005000600'],
  ['True', '010004000200050003000600'],
])("reads NumPy's own bytes with fortran_order %s", async (flag, data) => {
  const header = `{'descr': '<i2', 'fortran_order': ${flag}, 'shape': (2, 3), }`.padEnd(117);
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1');
  const a = fromStrided(await load(Buffer.concat([start, Buffer.from(data, 'hex')])));
  expect(a.dtype).toBe('int16');
  // prettier-ignore
  expect(toNested(a)).toEqual([[1, 2, 3], [4, 5, 6]]);
});

test('a file with too little data is refused', () => {
  const file = parse(dump(new Float32Array(6), [2, 3]).slice(0, -4));
  expect(() => fromStrided(file)).toThrow('reaches position 5 of data of length 5');
});

test.each([
  ['<c8', Float32Array],
  ['<c16', Float64Array],
])('a complex file (%s) is refused, whole or taken apart', (descr, Kind) => {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (1, 3), }`.padEnd(117);
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1');
  const bytes = Uint8Array.from([...start, ...new Uint8Array(Kind.of(1, 10, 2, 20, 3, 30).buffer)]);
  const file = parse(bytes.buffer);
  const { data, shape, fortranOrder } = file;
  expect(() => fromStrided(file)).toThrow('there is no complex dtype');
  expect(() => fromStrided({ data, shape, fortranOrder })).toThrow('2 numbers for each element');
  expect(toNested(fromStrided({ data, shape: [3, 2] }))[2]).toEqual([3, 30]);
});
