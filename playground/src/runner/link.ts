// Workers have no import maps, so each module becomes a blob with its imports rewritten.

import * as library from 'leveled-arrays';
import * as containers from 'leveled-arrays/containers';
import * as einops from 'leveled-arrays/einops';
import * as marking from '../marking';
import { watch } from '../marking/calls';
import { photoExports } from '../photo/arrays';
import type { Program } from './protocol';
import { traceTo } from './trace';

const addressOf = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** Gives the address from which to import the last module. The first is the reader's own. */
export function link({ modules, photo, watched }: Program): string {
  const bundled: Record<string, object> = {
    'leveled-arrays': watch(library, watched),
    'leveled-arrays/containers': watch(containers, watched),
    'leveled-arrays/einops': watch(einops, watched),
    './marking': marking,
    './photo': photo ? photoExports(photo) : {},
  };
  Object.assign(globalThis, { __bundled: bundled });
  const addresses = new Map(
    Object.entries(bundled).map(([name, exports]) => [
      name,
      addressOf(`export const { ${Object.keys(exports).join()} } = __bundled['${name}'];`),
    ]),
  );
  let last = '';
  for (const { name, code, imports, map } of modules) {
    const linked = imports.reduceRight((text, { specifier, start }) => {
      const address = addresses.get(specifier);
      if (!address) throw new Error(`cannot import '${specifier}': only leveled-arrays is here`);
      return text.slice(0, start) + address + text.slice(start + specifier.length);
    }, code);
    last = addressOf(linked);
    addresses.set(`./${name}`, last);
    if (map && name === modules[0].name) traceTo(last, map);
  }
  return last;
}
