import { array, equals, map, matmul, nest, sel, sum, toNested } from 'leveled-arrays';
import { list, lookup, tabulate } from 'leveled-arrays/containers';
import { afterEach, expect, test, vi } from 'vitest';
import { computed, reactive, readonly, ref, watch } from 'vue';

afterEach(() => vi.restoreAllMocks());

const square = () =>
  array([
    [1, 2],
    [3, 4],
  ]);
const read = (a) => [sum(a), sel(a, [1, 0]), a.shape, [...map(nest(matmul(a, a), 1), sum)]];

test('reading an array fires no watcher, and replacing it does', () => {
  const held = ref(square());
  const total = computed(() => sum(held.value));
  const fired = vi.fn();
  watch(held, fired, { deep: true, flush: 'sync' });
  expect(read(held.value)).toEqual(read(square()));
  expect([total.value, fired.mock.calls.length]).toEqual([10, 0]);
  held.value = array([[5]]);
  expect([total.value, fired.mock.calls.length]).toEqual([5, 1]);
});

test('a readonly array is read with no warning', () => {
  const warn = vi.spyOn(console, 'warn');
  expect(read(readonly(square()))).toEqual(read(square()));
  expect(equals(readonly({ a: square() }).a, square())).toBe(true);
  expect(lookup(readonly(tabulate(list, 2, (i) => i)), 1)).toBe(1);
  expect(warn).not.toHaveBeenCalled();
});

test('a reactive list of arrays maps point-free', () => {
  expect(reactive([square()]).map(toNested)).toEqual([toNested(square())]);
});
