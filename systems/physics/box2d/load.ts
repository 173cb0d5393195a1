import type { MainModule } from './vendor/box2d.js';

/** The functions of one Box2D instance. */
export type Box2D = MainModule;

/** Which compiled form of Box2D runs. */
export type Box2DBuild = 'simd' | 'plain';

// The smallest module with a SIMD instruction: a function that returns i8x16.splat(0).
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=';

/** Compiled code holds no state, so runtimes share it. */
const compiled = new Map<string, WebAssembly.Module>();

/** The bit in a memory's flags that marks it as shared. */
const SHARED = 2;

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** With `unshareAt`, the memory flag at that offset is cleared. Only an isolated page may use shared memory. */
async function compile(wasm: string, unshareAt: number): Promise<WebAssembly.Module> {
  const stream = new Blob([decode(wasm)]).stream().pipeThrough(new DecompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  if (unshareAt > 0) bytes[unshareAt] &= ~SHARED;
  return WebAssembly.compile(bytes);
}

export const bestBuild = (): Box2DBuild => (WebAssembly.validate(decode(SIMD_PROBE)) ? 'simd' : 'plain');

/** Fetches one build and starts a new instance of it, with memory of its own. Threads need that to be shared. */
export async function loadBox2D(build: Box2DBuild, sharesMemory = false): Promise<Box2D> {
  try {
    const vendor = await (build === 'simd' ? import('./vendor/simd.js') : import('./vendor/plain.js'));
    const key = `${build} ${sharesMemory}`;
    const module = compiled.get(key) ?? (await compile(vendor.wasm, sharesMemory ? 0 : vendor.sharedFlagAt));
    compiled.set(key, module);
    return await new Promise((resolve, reject) => {
      const instantiateWasm = (
        imports: WebAssembly.Imports,
        receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
      ): void => {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
      };
      vendor
        .default({ pthreadCount: 0, sharedMemEnabled: sharesMemory, instantiateWasm })
        .then(resolve, reject);
    });
  } catch (cause) {
    throw new Error(
      `Box2D's ${build} build did not load (${cause}). Check the connection, and that any Content Security Policy allows 'wasm-unsafe-eval'; or use planck().`,
      { cause },
    );
  }
}
