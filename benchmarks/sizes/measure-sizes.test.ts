import { expect, test } from 'vitest';
import { measureSizes } from './measure-sizes.ts';

test("a size holds an import's own code and packages, and none of the kernel's or Pixi's", async () => {
  const [least, kernel, motion, ...rest] = await measureSizes([
    'bolide',
    'bolide/motion',
    'bolide/render',
    'bolide/physics/box2d',
  ]);
  expect(kernel).toMatchObject({ name: 'bolide: every export', atMost: 20_000 });
  expect(kernel.gzipped).toBeLessThan(kernel.minified / 2);
  expect(least.name).toBe('bolide: what every game loads');
  expect(least.gzipped).toBeLessThan(kernel.gzipped);
  expect(motion.gzipped).toBeGreaterThan(100);
  expect(motion.gzipped).toBeLessThan(kernel.gzipped / 5);
  expect(rest.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      'bolide/render',
      'bolide/physics/box2d',
      'bolide/physics/box2d: simd, on demand',
    ]),
  );
});
