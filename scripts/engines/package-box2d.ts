/**
 * Repackages box2d3-wasm as plain ES modules in systems/physics/box2d/vendor/.
 *
 * As published, it breaks `vite build` (top-level await in a worker), imports Node built-ins and
 * finds its wasm by URL, which bundlers move. Here each build is one module that names no other
 * file and no built-in, with its wasm inside, so it loads the same under any bundler or none.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { withoutEval } from './box2d-without-eval.ts';
import { type Patch, patched, root, writeVendorFile } from './generated-files.ts';
import { sharedMemoryFlagAt } from './shared-memory-flag.ts';

const NOTICE = '/*! Box2D (Erin Catto) and box2d3-wasm (Alex Birch, Erik Sombroek), MIT licence. */';

const source = join(root, 'node_modules/box2d3-wasm');

const everyBuild: Patch[] = [
  [/const \{createRequire\} = await import\("module"\);/, ''],
  [/var require = createRequire\(import\.meta\.url\);/, ''],
  [/\brequire\("/g, 'globalThis.process.getBuiltinModule("'],
  [/new URL\("Box2D\.\w+\.wasm", import\.meta\.url\)\.href/, '""'],
  [/var _scriptName = import\.meta\.url;/, 'var _scriptName = "";'],
  // Every value that the bindings return is made here, and a property descriptor takes V8's slow path.
  [
    /Object\.create\(prototype, \{\s*\$\$: \{\s*value: record,\s*writable: true\s*\}\s*\}\)/,
    'Object.assign(Object.create(prototype), { $$$$: record })',
  ],
];

// Threads start through the hooks that systems/physics/box2d/threads.ts describes.
const simdBuild: Patch[] = [
  [/\/\/ Create code for detecting if we are running in a pthread\.[\s\S]*$/, ''],
  [/new URL\("Box2D\.deluxe\.mjs", import\.meta\.url\)/g, 'Module["mainScriptUrlOrBlob"]'],
  [/var moduleRtn;/, 'var moduleRtn, Worker = globalThis.Worker;'],
  [/global\.Worker = /, 'Worker = '],
  // A wait that never ends would keep every instance from being collected. Messages do the same job.
  [/if \(Atomics\.waitAsync\) \{/, 'if (false) {'],
  [/PThread\.allocateUnusedWorkerDirect\(\);/, 'PThread.unusedWorkers.push(Module["createWorker"]());'],
  [
    /invokeEntryPoint\(msgData\./,
    'postMessage({ cmd: "callHandler", handler: "onThreadStart", args: [] }); $&',
  ],
  // Box2D reads the clock dozens of times a step, and asking for its origin costs as much as the reading.
  [
    /var _emscripten_get_now = \(\) => performance\.timeOrigin \+/,
    'var timeOrigin = performance.timeOrigin;\nvar _emscripten_get_now = () => timeOrigin +',
  ],
  [/function growMemViews\(\) \{/, 'Module["renewViews"] = growMemViews;\n$&'],
];

const write = (name: string, text: string): void => writeVendorFile('box2d', name, text);

async function writeBuild(name: 'plain' | 'simd', upstream: string, patches: Patch[]): Promise<string> {
  const base = join(source, `build/dist/es/${upstream}/Box2D.${upstream}`);
  const binary = readFileSync(`${base}.wasm`);
  const glue = await withoutEval(
    patched('box2d3-wasm', readFileSync(`${base}.mjs`, 'utf8'), patches),
    binary,
  );
  // Compressed, the module stays under the 500 kB at which Vite warns.
  const wasm = gzipSync(binary, { level: 9 }).toString('base64');
  const flagAt = name === 'simd' ? sharedMemoryFlagAt(binary) : 0;
  write(
    `${name}.js`,
    `${NOTICE}\n${glue}\nexport const wasm = "${wasm}";\nexport const sharedFlagAt = ${flagAt};\n`,
  );
  write(
    `${name}.d.ts`,
    `export { default } from './box2d.js';
/** The binary, gzipped, in base64. */
export const wasm: string;
/** The offset of the byte in the binary that marks its memory as shared, or 0 if it is not. */
export const sharedFlagAt: number;
`,
  );
  return glue;
}

/** A worker's script is kept as a string, which no bundler rewrites or has to find. */
function writeThread(glue: string): void {
  const script = patched('box2d3-wasm', glue, [
    [/export default Box2D;/, 'Box2D();'],
    [/^\s*\/\/.*\n/gm, ''],
  ]);
  write('thread.js', `${NOTICE}\nexport const source = ${JSON.stringify(script)};\n`);
  write('thread.d.ts', '/** The script of a worker. */\nexport const source: string;\n');
}

/** The bindings' licence names only their authors. Box2D has the same terms and its own notice. */
function writeLicence(): void {
  const bindings = readFileSync(join(source, 'LICENSE'), 'utf8');
  const box2d = patched('box2d3-wasm', bindings, [[/^Copyright .*$/m, 'Copyright (c) 2022 Erin Catto']]);
  write('LICENSE', `Box2D\n\n${box2d}\n\nbox2d3-wasm\n\n${bindings}`);
}

export async function packageBox2D(): Promise<void> {
  await writeBuild('plain', 'compat', everyBuild);
  writeThread(await writeBuild('simd', 'deluxe', [...everyBuild, ...simdBuild]));
  write('box2d.d.ts', readFileSync(join(source, 'build/dist/es/compat/Box2D.compat.d.ts'), 'utf8'));
  writeLicence();
}
