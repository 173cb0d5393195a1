import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withoutEval } from './box2d-without-eval.ts';
import { root } from './generated-files.ts';
import { withReplaceableTrigonometry } from './package-planck.ts';
import { sharedMemoryFlagAt } from './shared-memory-flag.ts';

const read = (file) => readFileSync(join(root, 'node_modules', file));
const wasmOf = (build) => read(`box2d3-wasm/build/dist/es/${build}/Box2D.${build}.wasm`);

test('packaging refuses a Planck that could be inexact in a new way', () => {
  const code = read('planck/dist/planck.mjs').toString();
  expect(withReplaceableTrigonometry(code)).toContain('math_atan2 = functions.atan2');
  expect(() => withReplaceableTrigonometry(`${code}\nMath.pow(2, x);`)).toThrow('uses Math.pow');
  expect(() => withReplaceableTrigonometry(`${code}\nf(Math.sin(x));`)).toThrow('uses Math.sin');
  expect(() => withReplaceableTrigonometry(`${code}\nx ** y;`)).toThrow('uses **');
  expect(() => withReplaceableTrigonometry(code.replace('= Math.cos;', '= cos;'))).toThrow('in 7 lines');
});

test('packaging refuses a Box2D whose memory or bindings are not as expected', async () => {
  expect(wasmOf('deluxe')[sharedMemoryFlagAt(wasmOf('deluxe'))]).toBe(3);
  expect(() => sharedMemoryFlagAt(wasmOf('compat'))).toThrow('does not import a shared memory');
  await expect(withoutEval('export default () => {};', wasmOf('compat'))).rejects.toThrow(
    'no longer contains',
  );
});
