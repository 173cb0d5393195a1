import { expect, test } from 'vitest';
import { box2d } from '../box2d/index.ts';
import { planck } from '../planck/index.ts';
import { conformanceChecks, runConformance } from './index.ts';

test.each([planck(), box2d()])('$name conforms in a browser', async (engine) => {
  const { summary } = await runConformance(engine);
  const { length } = conformanceChecks;
  expect(summary).toBe(`${engine.name} passed ${length} of ${length} checks.`);
});
