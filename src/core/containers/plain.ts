// Plain data as text, which is how the shapes and positions of a user's container are compared.

const MAX_LENGTH = 2 ** 20;
const MAX_DEPTH = 1000;

export const PLAIN_DATA = `JSON data, at most ${MAX_DEPTH} deep and 2^20 characters long`;

/** JSON with sorted keys, so that equal data has one text. Anything else has none. */
export function textOf(value: unknown): string | undefined {
  let text = '';
  const put = (piece: string): boolean => (text += piece).length <= MAX_LENGTH;
  const write = (item: unknown, depth: number): boolean => {
    if (item === null || ['string', 'boolean'].includes(typeof item) || Number.isFinite(item)) {
      return put(JSON.stringify(item));
    }
    if (depth >= MAX_DEPTH) return false;
    if (Array.isArray(item)) {
      put('[');
      for (let k = 0; k < item.length; k++) {
        if (!put(k ? ',' : '') || !write(item[k], depth + 1)) return false;
      }
      return put(']');
    }
    if (Object.prototype.toString.call(item) !== '[object Object]') return false;
    const record = item as Record<string, unknown>;
    const field = (key: string, k: number): boolean =>
      put(`${k ? ',' : ''}${JSON.stringify(key)}:`) && write(record[key], depth + 1);
    return put('{') && Object.keys(record).sort().every(field) && put('}');
  };
  return write(value, 0) ? text : undefined;
}

export const frozenFrom = (text: string): unknown =>
  JSON.parse(text, (_, item) => Object.freeze(item));
