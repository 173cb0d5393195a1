import { expect, test } from 'vitest';
import { box2d } from '../box2d/index.ts';
import { planck } from '../planck/index.ts';
import { rapier } from '../rapier/index.ts';
import { conformanceChecks, runConformance } from './index.ts';

test.each([
  { engine: planck(), skips: 1 },
  { engine: box2d(), skips: 0 },
  { engine: rapier(), skips: 1 },
])('$engine.name conforms in a browser', async ({ engine, skips }) => {
  const { passed, failed } = await runConformance(engine);
  expect([failed, passed.length]).toEqual([[], conformanceChecks.length - skips]);
});
