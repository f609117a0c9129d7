// Workers have no import maps, so each module becomes a blob with its imports rewritten.

import * as library from 'leveled-arrays';
import * as containers from 'leveled-arrays/containers';
import type { Emitted } from '../compiler/protocol';
import { goal, same, typeOf } from '../lessons/marking';

const BUNDLED: Record<string, object> = {
  'leveled-arrays': library,
  'leveled-arrays/containers': containers,
  './marking': { goal, same, typeOf },
};

const addressOf = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** Gives the address from which to import the last module. */
export function link(modules: Emitted[]): string {
  Object.assign(globalThis, { __bundled: BUNDLED });
  const addresses = new Map(
    Object.entries(BUNDLED).map(([name, exports]) => [
      name,
      addressOf(`export const { ${Object.keys(exports).join()} } = __bundled['${name}'];`),
    ]),
  );
  let last = '';
  for (const { name, code, imports } of modules) {
    const linked = imports.reduceRight((text, { specifier, start }) => {
      const address = addresses.get(specifier);
      if (!address) throw new Error(`cannot import '${specifier}': only leveled-arrays is here`);
      return text.slice(0, start) + address + text.slice(start + specifier.length);
    }, code);
    last = addressOf(linked);
    addresses.set(`./${name}`, last);
  }
  return last;
}
