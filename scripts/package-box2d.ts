/**
 * Repackages box2d3-wasm as plain ES modules in systems/physics/box2d/vendor/.
 *
 * As published, it breaks `vite build` (top-level await in a worker), imports Node built-ins and
 * finds its wasm by URL, which bundlers move. Here each build is one module that names no other
 * file and no built-in, with its wasm inside, so it loads the same under any bundler or none.
 */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

type Patch = readonly [find: RegExp, replacement: string];

const root = join(import.meta.dirname, '..');
const source = join(root, 'node_modules/box2d3-wasm');
const target = join(root, 'systems/physics/box2d/vendor');

const everyBuild: Patch[] = [
  [/const \{createRequire\} = await import\("module"\);/, ''],
  [/var require = createRequire\(import\.meta\.url\);/, ''],
  [/\brequire\("/g, 'globalThis.process.getBuiltinModule("'],
  [/new URL\("Box2D\.\w+\.wasm", import\.meta\.url\)\.href/, '""'],
  [/var _scriptName = import\.meta\.url;/, 'var _scriptName = "";'],
];

// Threads can still be started, from a script passed as `mainScriptUrlOrBlob`.
const simdBuild: Patch[] = [
  [/\/\/ Create code for detecting if we are running in a pthread\.[\s\S]*$/, ''],
  [/new URL\("Box2D\.deluxe\.mjs", import\.meta\.url\)/g, 'Module["mainScriptUrlOrBlob"]'],
  [/var moduleRtn;/, 'var moduleRtn, Worker = globalThis.Worker;'],
  [/global\.Worker = /, 'Worker = '],
];

function patched(code: string, patches: Patch[]): string {
  return patches.reduce((text, [find, replacement]) => {
    if (text.search(find) >= 0) return text.replace(find, replacement);
    throw new Error(`box2d3-wasm no longer contains ${find}; update scripts/package-box2d.ts.`);
  }, code);
}

function writeBuild(name: string, upstream: string, patches: Patch[]): void {
  const base = join(source, `build/dist/es/${upstream}/Box2D.${upstream}`);
  const glue = patched(readFileSync(`${base}.mjs`, 'utf8'), patches);
  // Compressed, the module stays under the 500 kB at which Vite warns.
  const wasm = gzipSync(readFileSync(`${base}.wasm`), { level: 9 }).toString('base64');
  const notice = '/*! Box2D (Erin Catto) and box2d3-wasm (Alex Birch, Erik Sombroek), MIT licence. */';
  writeFileSync(join(target, `${name}.js`), `${notice}\n${glue}\nexport const wasm = "${wasm}";\n`);
  writeFileSync(
    join(target, `${name}.d.ts`),
    `export { default } from './box2d.js';\n/** The binary, gzipped, in base64. */\nexport const wasm: string;\n`,
  );
}

mkdirSync(target, { recursive: true });
writeBuild('plain', 'compat', everyBuild);
writeBuild('simd', 'deluxe', [...everyBuild, ...simdBuild]);
copyFileSync(join(source, 'build/dist/es/compat/Box2D.compat.d.ts'), join(target, 'box2d.d.ts'));
copyFileSync(join(source, 'LICENSE'), join(target, 'LICENSE'));
