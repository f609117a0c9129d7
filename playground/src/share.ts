// Code in a link: deflated, in URL-safe base 64, after the # so that no server sees it.

const MOST_BYTES = 100_000;
const TOO_LONG = `A link holds at most ${MOST_BYTES / 1000} kB of code.`;

/** `page` is the address of the editor, or of the exercise, in which the code is to open. */
export async function linkTo(code: string, page = '#/editor'): Promise<string> {
  const text = new Blob([code]);
  if (text.size > MOST_BYTES) throw new RangeError(TOO_LONG);
  const deflated = new Response(text.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await deflated.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${page}?code=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function codeFrom(packed: string): Promise<string> {
  // A short link can inflate a thousandfold, so the size is watched on the way.
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError(TOO_LONG);
      output.enqueue(chunk);
    },
  });
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]);
    const inflated = bytes.stream().pipeThrough(new DecompressionStream('deflate'));
    return await new Response(inflated.pipeThrough(limit)).text();
  } catch {
    throw new Error(size > MOST_BYTES ? TOO_LONG : 'This link is damaged or cut short.');
  }
}

export async function openInEditor(code: string): Promise<void> {
  location.hash = await linkTo(code);
}
