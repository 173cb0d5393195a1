import { describe, test } from 'vitest';
import { box2d } from '../box2d/index.ts';
import { planck } from '../planck/index.ts';
import { rapier } from '../rapier/index.ts';
import { conformanceChecks } from './index.ts';

describe.each([
  ['Planck', planck()],
  ['exact Planck', planck({ exact: true })],
  ['plain Box2D', box2d({ build: 'plain' })],
  ['SIMD Box2D', box2d({ build: 'simd' })],
  ['Rapier', rapier()],
])('%s', (_, engine) => {
  for (const { name, run, skipReason } of conformanceChecks) {
    test(name, async ({ skip }) => {
      const reason = await skipReason?.(engine);
      if (reason) skip(reason);
      await run(engine);
    });
  }
});
