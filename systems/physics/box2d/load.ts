import type { MainModule } from './vendor/box2d.js';

/** The functions of one Box2D instance. */
export type Box2D = MainModule;

/** Which compiled form of Box2D runs. */
export type Box2DBuild = 'simd' | 'plain';

// The smallest module with a SIMD instruction: a function that returns i8x16.splat(0).
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=';

/** Compiled code holds no state, so runtimes share it. */
const compiled: Partial<Record<Box2DBuild, WebAssembly.Module>> = {};

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function compile(wasm: string): Promise<WebAssembly.Module> {
  const stream = new Blob([decode(wasm)]).stream().pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/** The SIMD build uses shared memory, which a page has only when it is cross-origin isolated. */
export function bestBuild(): Box2DBuild {
  const allowed = typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
  return allowed && WebAssembly.validate(decode(SIMD_PROBE)) ? 'simd' : 'plain';
}

/** Fetches one build and starts a new instance of it, with memory of its own. */
export async function loadBox2D(build: Box2DBuild): Promise<Box2D> {
  try {
    const vendor = await (build === 'simd' ? import('./vendor/simd.js') : import('./vendor/plain.js'));
    compiled[build] ??= await compile(vendor.wasm);
    const module = compiled[build];
    return await new Promise((resolve, reject) => {
      const instantiateWasm = (
        imports: WebAssembly.Imports,
        receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
      ): void => {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
      };
      vendor.default({ pthreadCount: 0, instantiateWasm }).then(resolve, reject);
    });
  } catch (cause) {
    throw new Error(
      `Box2D's ${build} build did not load (${cause}). Check the connection, and that any Content Security Policy allows 'unsafe-eval'; or use planck().`,
      { cause },
    );
  }
}
