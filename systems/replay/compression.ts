/** A browser unpacks each chunk whole, up to a thousand times its size, so chunks are kept small. */
const CHUNK_BYTES = 8192;

function streamOf(bytes: Uint8Array): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(new Uint8Array(bytes.subarray(at, at + CHUNK_BYTES)));
      else controller.close();
      at += CHUNK_BYTES;
    },
  });
}

/** Packs bytes as a zlib stream. */
export async function deflate(bytes: Uint8Array): Promise<Uint8Array> {
  const packed = streamOf(bytes).pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** Unpacks a zlib stream of a known length. It gives up, with undefined, as soon as it finds anything else. */
export async function inflate(packed: Uint8Array, length: number): Promise<Uint8Array | undefined> {
  const reader = streamOf(packed).pipeThrough(new DecompressionStream('deflate')).getReader();
  const bytes = new Uint8Array(length);
  try {
    for (let at = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return at === length ? bytes : undefined;
      if (at + value.length > length) break;
      bytes.set(value, at);
      at += value.length;
    }
    await reader.cancel();
  } catch {
    // The stream is not zlib, or is cut short.
  }
  return undefined;
}
