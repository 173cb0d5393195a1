// A shared link has the edited files after its #, where no server sees them: a version, then deflated JSON in base64url.
import type { Files } from './project.ts';

const PREFIX = '#edit1=';
/** In bytes of JSON. The largest example has under a quarter of this. */
const MOST = 1_000_000;

const DAMAGED =
  'This link is damaged or cut short, so the example is shown unchanged. Ask for the whole link.';

/** The end of a link that carries these files. */
export async function hashOf(edits: Files): Promise<string> {
  const json = new Blob([JSON.stringify(edits)]);
  if (json.size > MOST) throw new RangeError('The edited files are over 1 MB, which is too much for a link.');
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const text = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join('');
  return PREFIX + btoa(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The files that a link carries; none if it is a plain link. Throws a message for the visitor. */
export async function editsIn(hash: string): Promise<Files> {
  if (!hash.startsWith('#edit')) return {};
  if (!hash.startsWith(PREFIX)) throw new Error('This link comes from a newer version of the site.');
  try {
    const text = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    let size = 0;
    const limit = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, next) {
        size += chunk.length;
        if (size > MOST) next.error();
        else next.enqueue(chunk);
      },
    });
    const packed = new Blob([Uint8Array.from(text, (sign) => sign.charCodeAt(0))]).stream();
    const edits = await new Response(
      packed.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
    ).json();
    if (Object.values(edits).every((file) => typeof file === 'string')) return { ...edits };
  } catch {}
  throw new Error(DAMAGED);
}
