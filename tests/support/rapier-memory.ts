import { createRuntime } from 'bolide';
import { physics } from 'bolide/physics';
import { rapier } from 'bolide/physics/rapier';

let memory: WebAssembly.Memory | undefined;

/** Rapier keeps its one wasm memory private, so this catches it as Rapier starts. Call it before any other use. */
export async function catchRapierMemory(): Promise<WebAssembly.Memory> {
  if (memory) return memory;
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    if (made.instance?.exports.rawrigidbodyset_new) memory = made.instance.exports.memory;
    return made;
  };
  try {
    await (await createRuntime({ plugins: [physics({ engine: rapier() })] })).destroy();
  } finally {
    WebAssembly.instantiate = instantiate;
  }
  if (!memory) throw new Error('Rapier had already started, so its memory cannot be caught.');
  return memory;
}
