import { unexpected } from './generated-files.ts';

const IMPORT_SECTION = 2;
const [FUNCTION, MEMORY] = [0, 2];
/** The flags of a memory that has a greatest size and is shared. */
const SHARED_WITH_MAXIMUM = 3;

/** The offset of the byte that marks a WebAssembly module's imported memory as shared. */
export function sharedMemoryFlagAt(wasm: Uint8Array): number {
  let at = 8;
  const readNumber = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = wasm[at++];
      value |= (byte & 127) << shift;
      if (!(byte > 127)) return value;
    }
  };
  const skipSized = (): void => {
    const size = readNumber();
    at += size;
  };
  while (at < wasm.length && wasm[at++] !== IMPORT_SECTION) skipSized();
  readNumber();
  for (let left = readNumber(); left > 0; left--) {
    // The names of the module and of the import.
    skipSized();
    skipSized();
    const kind = wasm[at++];
    if (kind === MEMORY && wasm[at] === SHARED_WITH_MAXIMUM) return at;
    if (kind !== FUNCTION) break;
    readNumber();
  }
  return unexpected("Box2D's SIMD build does not import a shared memory after its functions");
}
